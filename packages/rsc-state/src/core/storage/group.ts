import { isEqual } from '../../values/equal.ts';
import { unwrap, wrap } from '../../values/envelope.ts';
import { setState } from '../base/cell.ts';
import type { Cell } from '../base/cell.ts';
import type { Transition } from '../base/change.ts';
import type { Config } from '../base/config.ts';
import type { Draft } from './draft.ts';
import { loadForWrite } from './load.ts';
import type { Storage } from './storage.ts';

/**
 * How long the finished writes of a group wait for later reducers before they are stored. A later
 * reducer may be slow, or may even await an earlier write.
 */
const GROUP_DEADLINE_MS = 50;

export type Outcome<T> = Transition<T> | { error: unknown };

/** The target of a write: one cell of one store, and the storage for that cell's state. */
export interface Target<T> {
  config: Config<T>;
  cell: Cell<T>;
  storage: Storage;
}

export interface QueuedWrite<T> extends Target<T> {
  /** Applies the write, in the async context of its caller. It is undefined for a deletion. */
  apply: ((draft: Draft<T>) => Promise<Draft<T>>) | undefined;
  /** A run of `apply` that its group did not wait for. */
  unfinished?: { previous: Draft<T>; result: Promise<Draft<T>> } | undefined;
  conflicts: number;
  /** True while the adapter has the write and has not answered. */
  isSent: boolean;
  isSettled: boolean;
  /** Resolves when the write settles. A timeout can settle it at any time. */
  settled: Promise<undefined>;
  settle(outcome: Outcome<T>): void;
}

type Outcomes<T> = Map<QueuedWrite<T>, Outcome<T>>;

/** Applies a write. Reuses its unfinished run, if that started from the same state. */
function startOrResume<T>(write: QueuedWrite<T>, previous: Draft<T>): Promise<Draft<T>> {
  const { unfinished } = write;
  write.unfinished = undefined;
  if (unfinished && isEqual(unfinished.previous, previous)) return unfinished.result;
  return write.apply!(previous);
}

/** Throws if the draft cannot be stored. Otherwise returns a function that makes a copy of it. */
function checkpoint<T>({ config, storage }: Target<T>, draft: Draft<T>): () => Draft<T> {
  const save = (value: unknown): (() => unknown) => storage.checkpoint(wrap(value, config.version));
  const copyState = save(draft.state);
  const copyFull = draft.full === draft.state ? undefined : save(draft.full);
  return () => {
    const state = unwrap(copyState()).state as T;
    return { state, full: copyFull ? unwrap(copyFull()).state : state };
  };
}

/**
 * Applies writes one after another. A reducer that fails or is still running may have mutated the
 * state, so the state goes back to the checkpoint of the last write that succeeded.
 */
async function applyAll<T>(
  group: QueuedWrite<T>[],
  draft: Draft<T>,
): Promise<{ draft: Draft<T>; outcomes: Outcomes<T> }> {
  const outcomes: Outcomes<T> = new Map();
  let restore: (() => Draft<T>) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const deadline = new Promise<undefined>((resolve) => {
    if (group.length > 1) timer = setTimeout(() => resolve(undefined), GROUP_DEADLINE_MS);
  });

  for (const write of group) {
    if (write.isSettled) continue;
    const running = startOrResume(write, draft);
    try {
      // Until a write has succeeded there is nothing to store, so the deadline does not apply.
      const next = await Promise.race([running, restore ? deadline : write.settled]);
      if (!next) {
        write.unfinished = { previous: draft, result: running };
        if (restore) draft = restore();
        break;
      }
      if (group.length > 1) restore = checkpoint(write, next);
      outcomes.set(write, { previous: draft.state, next: next.state });
      draft = next;
    } catch (error) {
      outcomes.set(write, { error });
      // With no checkpoint, the remaining writes must load the state again in the next group.
      if (!restore) break;
      draft = restore();
    }
  }
  clearTimeout(timer);
  return { draft, outcomes };
}

/**
 * Makes one attempt to store a group of writes as a single write, and settles those that are
 * finished. Returns the writes that conflicted with another writer.
 */
export async function storeGroup<T>(group: QueuedWrite<T>[]): Promise<QueuedWrite<T>[]> {
  const { config, storage } = group[0]!;
  const base = await loadForWrite(config, [...new Set(group.map(({ cell }) => cell))], storage);
  const { draft, outcomes } = await applyAll(group, base.draft);
  const applied = [...outcomes.keys()];
  // One of the writes has timed out in the meantime, so its change must not be sent.
  if (applied.some((write) => write.isSettled)) return [];

  const accepted = applied.filter((write) => 'next' in outcomes.get(write)!);
  if (accepted.length > 0) {
    for (const write of accepted) write.isSent = true;
    try {
      const snapshot = await storage.replace(base.snapshot, wrap(draft.full, config.version));
      for (const write of accepted) write.isSent = false;
      // After a conflict the failed writes also run again, because they ran against a state that
      // was never stored.
      if (!snapshot) return applied;
      for (const { cell } of applied) setState(cell, draft.state, { snapshot, full: draft.full });
    } catch (error) {
      for (const write of accepted) outcomes.set(write, { error });
    }
  }
  for (const [write, outcome] of outcomes) write.settle(outcome);
  return [];
}
