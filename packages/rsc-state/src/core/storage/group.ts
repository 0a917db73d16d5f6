import { isEqual } from '../../values/equal.ts';
import { unwrap, wrap } from '../../values/envelope.ts';
import { setState } from '../base/cell.ts';
import type { Cell } from '../base/cell.ts';
import type { Change, Transition } from '../base/change.ts';
import type { Config } from '../base/config.ts';
import { loadForWrite } from './load.ts';
import type { Storage } from './storage.ts';

/**
 * How long finished reducers wait for later ones before they are stored. A later one may be slow,
 * or may even await an earlier write.
 */
const PATIENCE_MS = 50;

export type Outcome<T> = Transition<T> | { error: unknown };

export interface QueuedWrite<T> {
  storage: Storage;
  /** Runs in the async context of the write's caller. */
  change: Change<T>;
  /** A run of `change` that its group did not wait for. */
  unfinished?: { previous: T; outcome: Promise<Outcome<T>> } | undefined;
  conflicts: number;
  isSettled: boolean;
  settle(outcome: Outcome<T>): void;
}

async function start<T>(write: QueuedWrite<T>, previous: T): Promise<Outcome<T>> {
  const { unfinished } = write;
  write.unfinished = undefined;
  if (unfinished && isEqual(unfinished.previous, previous)) return unfinished.outcome;
  try {
    return { previous, next: await write.change(previous) };
  } catch (error) {
    return { error };
  }
}

/** Applies writes one after another. One that fails leaves the state as it found it. */
async function applyAll<T>(
  { version }: Config<T>,
  group: QueuedWrite<T>[],
  state: T,
): Promise<{ state: T; outcomes: Map<QueuedWrite<T>, Outcome<T>> }> {
  const outcomes = new Map<QueuedWrite<T>, Outcome<T>>();
  let restore: (() => unknown) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const patience = new Promise<undefined>((resolve) => {
    if (group.length > 1) timer = setTimeout(() => resolve(undefined), PATIENCE_MS);
  });

  for (const write of group) {
    if (write.isSettled) continue;
    const running = start(write, state);
    let outcome = await (restore ? Promise.race([running, patience]) : running);
    if (outcome && 'next' in outcome) {
      try {
        if (group.length > 1) restore = write.storage.checkpoint(wrap(outcome.next, version));
        outcomes.set(write, outcome);
        state = outcome.next;
        continue;
      } catch (error) {
        outcome = { error };
      }
    }

    if (outcome) outcomes.set(write, outcome);
    else write.unfinished = { previous: state, outcome: running };
    // Its reducer may have mutated the state. With no checkpoint yet, the rest load it again.
    if (restore) state = unwrap(restore()).state as T;
    if (!outcome || !restore) break;
  }
  clearTimeout(timer);
  return { state, outcomes };
}

/**
 * Makes one attempt to store a group of writes as one, and settles those that it is done with.
 * Gives the writes that lost to another writer.
 */
export async function storeGroup<T>(
  config: Config<T>,
  cell: Cell<T>,
  storage: Storage,
  group: QueuedWrite<T>[],
): Promise<QueuedWrite<T>[]> {
  const base = await loadForWrite(config, cell, storage);
  const { state, outcomes } = await applyAll(config, group, base.state);
  const applied = [...outcomes.keys()];
  // One has timed out meanwhile, so its change must not be sent.
  if (applied.some((write) => write.isSettled)) return [];

  if ([...outcomes.values()].some((outcome) => 'next' in outcome)) {
    try {
      const snapshot = await storage.replace(base.snapshot, wrap(state, config.version));
      // The refusals are void too: they judged a state that was never stored.
      if (!snapshot) return applied;
      setState(cell, state, snapshot);
    } catch (error) {
      for (const [write, outcome] of outcomes) {
        write.settle('error' in outcome ? outcome : { error });
      }
      return [];
    }
  }
  for (const [write, outcome] of outcomes) write.settle(outcome);
  return [];
}
