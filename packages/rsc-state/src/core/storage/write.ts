import { AsyncResource } from 'node:async_hooks';
import { causes, errors } from '../../messages.ts';
import { shared } from '../../shared.ts';
import { setState } from '../base/cell.ts';
import type { Operation, Transition } from '../base/change.ts';
import type { Host } from '../base/host.ts';
import { takeTurn } from '../base/queue.ts';
import type { Queue } from '../base/queue.ts';
import { initialState } from '../base/state.ts';
import { applyToDraft } from './draft.ts';
import { storeGroup } from './group.ts';
import type { Outcome, QueuedWrite, Target } from './group.ts';

const MAX_GROUP = 100;
const MAX_ATTEMPTS = 100;
const MAX_PAUSE_MS = 80;

interface WriteQueue<T> extends Queue {
  /** The writes that have not settled, in call order. */
  waiting: Set<QueuedWrite<T>>;
}

/** A queue is removed once it has no writes, so users who have left take no memory. */
const queues = shared('writeQueues', () => new Map<unknown, unknown>());

function queueNamed<T>(name: unknown): WriteQueue<T> {
  if (!queues.has(name)) queues.set(name, { waiting: new Set() });
  return queues.get(name) as WriteQueue<T>;
}

/**
 * True if two writes go to the same place. Sharing a queue is not enough, because one id may have a
 * database for each tenant.
 */
const haveSamePlace = <T>(a: Target<T>, b: Target<T>): boolean =>
  a.config === b.config && a.storage.identity === b.storage.identity;

/**
 * Returns the write whose turn it is, and the writes right behind it that can be stored with it.
 */
function gather<T>(leader: QueuedWrite<T>, waiting: Set<QueuedWrite<T>>): QueuedWrite<T>[] {
  const group = [];
  for (const write of waiting) {
    if (!write.apply || !haveSamePlace(write, leader) || group.length === MAX_GROUP) break;
    group.push(write);
  }
  return group;
}

/**
 * Retries at once after odd attempts, and backs off after even ones. Otherwise a busy writer would
 * starve the others.
 */
async function pause(attempt: number): Promise<void> {
  if (attempt % 2 === 1) return;
  const delay = Math.random() * Math.min(2 ** attempt, MAX_PAUSE_MS);
  await new Promise((resolve) => setTimeout(resolve, delay));
}

async function attemptGroup<T>(group: QueuedWrite<T>[]): Promise<void> {
  const losers = await storeGroup(group);
  for (const write of losers) {
    write.conflicts += 1;
    if (write.conflicts === MAX_ATTEMPTS) write.settle({ error: errors.conflict(MAX_ATTEMPTS) });
  }
  if (losers.length > 0) await pause(group[0]!.conflicts);
}

async function remove<T>(write: QueuedWrite<T>): Promise<void> {
  const { config, cell, storage } = write;
  const transition = { previous: cell.state, next: await initialState(config) };
  write.isSent = true;
  await storage.remove();
  setState(cell, transition.next);
  write.settle(transition);
}

/**
 * Waits for the write's turn. Then stores it together with the writes behind it, unless an earlier
 * group has already stored it.
 */
async function lead<T>(leader: QueuedWrite<T>, queue: WriteQueue<T>, host: Host): Promise<void> {
  const turn = takeTurn(queue);
  if (turn.ready) await turn.ready;
  while (!leader.isSettled) {
    const group = leader.apply && host.groupsWrites ? gather(leader, queue.waiting) : [leader];
    try {
      await (leader.apply ? attemptGroup(group) : remove(leader));
    } catch (error) {
      for (const write of group) write.settle({ error });
    }
  }
  turn.finish();
}

/**
 * Binds `work` to the caller's async context, so that a reducer sees its own request even when
 * another request runs it.
 */
function inThisContext<A, R>(work: (argument: A) => R): (argument: A) => R {
  const context = new AsyncResource('rsc-state');
  return (argument) => context.runInAsyncScope(work, undefined, argument);
}

function startTimeout<T>(write: QueuedWrite<T>, calledAt: number): NodeJS.Timeout | undefined {
  const { limit } = write.storage;
  if (!limit || limit.timeout === Infinity) return undefined;
  function expire(): void {
    const fail = write.isSent ? errors.unconfirmed : errors.backend;
    write.settle({ error: fail(limit!.place, causes.timedOut(limit!.timeout)) });
  }
  return setTimeout(expire, Math.max(0, Math.ceil(calledAt + limit.timeout - performance.now())));
}

/** Adds a write to the queue of that name, and resolves once it is stored. */
export async function writeToStorage<T>(
  host: Host,
  queueName: unknown,
  target: Target<T>,
  { change, calledAt }: Operation<T>,
): Promise<Transition<T>> {
  const queue = queueNamed<T>(queueName);
  let apply: QueuedWrite<T>['apply'];
  if (change) apply = (draft) => applyToDraft(target.config, change, draft);
  if (apply && host.groupsWrites && queue.waiting.size > 0) apply = inThisContext(apply);

  let outcome: Outcome<T>;
  let onSettled: (value: undefined) => void;
  const write: QueuedWrite<T> = {
    ...target,
    apply,
    conflicts: 0,
    isSent: false,
    isSettled: false,
    settled: new Promise((resolve) => (onSettled = resolve)),
    settle(result) {
      if (write.isSettled) return;
      write.isSettled = true;
      queue.waiting.delete(write);
      outcome = result;
      onSettled(undefined);
    },
  };
  if (host.groupsWrites) queue.waiting.add(write);
  const timer = startTimeout(write, calledAt);
  void lead(write, queue, host).then(() => {
    if (!queue.last && queues.get(queueName) === queue) queues.delete(queueName);
  });

  await write.settled;
  clearTimeout(timer);
  if ('error' in outcome!) throw outcome.error;
  return outcome!;
}
