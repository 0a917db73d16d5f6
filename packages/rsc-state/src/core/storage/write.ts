import { AsyncResource } from 'node:async_hooks';
import { causes, errors } from '../../messages.ts';
import { shared } from '../../shared.ts';
import type { Cell } from '../base/cell.ts';
import type { Change, Transition } from '../base/change.ts';
import type { Config } from '../base/config.ts';
import type { Host } from '../base/host.ts';
import { takeTurn } from '../base/queue.ts';
import { storeGroup } from './group.ts';
import type { Outcome, QueuedWrite } from './group.ts';
import type { Storage } from './storage.ts';

const MAX_GROUP = 100;
const MAX_ATTEMPTS = 100;
const MAX_PAUSE_MS = 80;

/** The writes of each cell that have not settled, in call order. */
const unsettled = shared('unsettled', () => new WeakMap<object, Set<unknown>>());

function unsettledWrites<T>(cell: Cell<T>): Set<QueuedWrite<T>> {
  if (!unsettled.has(cell)) unsettled.set(cell, new Set());
  return unsettled.get(cell) as Set<QueuedWrite<T>>;
}

/** The first write, and those right behind it that use the same adapter. */
function gather<T>(waiting: Set<QueuedWrite<T>>, storage: Storage): QueuedWrite<T>[] {
  const group = [];
  for (const write of waiting) {
    if (write.storage !== storage || group.length === MAX_GROUP) break;
    group.push(write);
  }
  return group;
}

/** Retries at once after odd attempts and backs off after even ones, or a busy writer starves the rest. */
async function pause(attempt: number): Promise<void> {
  if (attempt % 2 === 1) return;
  const delay = Math.random() * Math.min(2 ** attempt, MAX_PAUSE_MS);
  await new Promise((resolve) => setTimeout(resolve, delay));
}

/** Waits for the write's turn. Unless an earlier write has stored it, stores it and its followers. */
async function lead<T>(
  config: Config<T>,
  cell: Cell<T>,
  leader: QueuedWrite<T>,
  waiting: Set<QueuedWrite<T>>,
): Promise<void> {
  const turn = takeTurn(cell.writes);
  if (turn.ready) await turn.ready;
  while (!leader.isSettled) {
    const group = gather(waiting, leader.storage);
    try {
      const losers = await storeGroup(config, cell, leader.storage, group);
      for (const write of losers) {
        write.conflicts += 1;
        if (write.conflicts === MAX_ATTEMPTS) {
          write.settle({ error: errors.conflict(MAX_ATTEMPTS) });
        }
      }
      if (losers.length > 0) await pause(leader.conflicts);
    } catch (error) {
      for (const write of group) write.settle({ error });
    }
  }
  turn.finish();
}

function inThisContext<T>(change: Change<T>): Change<T> {
  const context = new AsyncResource('rsc-state');
  return (previous) => context.runInAsyncScope(change, undefined, previous);
}

/** Queues a write, and resolves once it is stored. The timeout counts from `calledAt`. */
export function writeToStorage<T>(
  config: Config<T>,
  host: Host,
  cell: Cell<T>,
  storage: Storage,
  change: Change<T>,
  calledAt: number = performance.now(),
): Promise<Transition<T>> {
  return new Promise((resolve, reject) => {
    const waiting = host.groupsWrites ? unsettledWrites(cell) : new Set<QueuedWrite<T>>();
    let timer: ReturnType<typeof setTimeout> | undefined;

    function settle(outcome: Outcome<T>): void {
      write.isSettled = true;
      waiting.delete(write);
      clearTimeout(timer);
      if ('error' in outcome) reject(outcome.error);
      else resolve(outcome);
    }

    const write: QueuedWrite<T> = {
      storage,
      change: waiting.size > 0 ? inThisContext(change) : change,
      conflicts: 0,
      isSettled: false,
      settle,
    };
    waiting.add(write);

    if (storage.limit && storage.limit.timeout !== Infinity) {
      const { place, timeout } = storage.limit;
      const expire = (): void => settle({ error: errors.backend(place, causes.timedOut(timeout)) });
      timer = setTimeout(expire, Math.max(0, Math.ceil(calledAt + timeout - performance.now())));
    }
    void lead(config, cell, write, waiting);
  });
}
