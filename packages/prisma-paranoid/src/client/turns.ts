import type { Transaction } from './internals.ts';

interface Queue {
  /** Resolves when the last call that must run alone has ended. */
  alone?: Promise<unknown>;
  /** Promises for the end of each call that came after that one. */
  since: Set<Promise<unknown>>;
  unfinished: number;
}

const queues = new Map<Transaction['id'], Queue>();

/**
 * Queues the concurrent calls of an interactive transaction. A call that needs several queries must
 * run `alone`. Otherwise a rollback to its savepoint would silently undo the calls that ran at the
 * same time.
 */
export function inTurn<T>({ id }: Transaction, alone: boolean, call: () => Promise<T>): Promise<T> {
  const queue = queues.get(id) ?? { since: new Set(), unfinished: 0 };
  queues.set(id, queue);
  queue.unfinished += 1;

  const result = Promise.all([queue.alone, ...(alone ? queue.since : [])]).then(call);
  const finish = (): void => {
    queue.since.delete(ended);
    queue.unfinished -= 1;
    if (queue.unfinished === 0) queues.delete(id);
  };
  const ended: Promise<unknown> = result.then(finish, finish);
  if (alone) {
    queue.alone = ended;
    queue.since.clear();
  } else queue.since.add(ended);
  return result;
}
