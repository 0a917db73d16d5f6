// Runs the calls of adapters that have only `read` and `write` one at a time. Each bundle's copy of
// a store has its own adapter object for the same place, so the object cannot serve as the lock.
// The lock is named by the adapter's owner instead. Stores with no key cannot be told apart, so
// they all share one lock.
import { AsyncLocalStorage } from 'node:async_hooks';
import { warnings } from '../../messages.ts';
import { shared } from '../../shared.ts';
import { isEqual } from '../../values/equal.ts';
import { takeTurn } from '../base/queue.ts';
import type { Queue } from '../base/queue.ts';

/**
 * How long one adapter call may block the others, so that a call that hangs cannot block them for
 * ever.
 */
const LEASE_MS = 3000;

/** Whose state an adapter stores: the store's key, and the user's id. */
export interface Owner {
  key: string | undefined;
  /** Set only for a user store. */
  id?: string;
}

const nameOf = ({ key, id }: Owner): string => JSON.stringify({ key: key || undefined, id });

/**
 * The time during which one adapter call has its owner's lock. If the call was made from inside
 * another adapter's `read` or `write`, `parent` is the turn of that adapter.
 */
interface OwnerTurn {
  owner: string;
  isOver: boolean;
  parent: OwnerTurn | undefined;
}

interface RunningWrite {
  expected: unknown;
  turn: OwnerTurn | undefined;
  settled: Promise<unknown>;
}

const locks = shared('locks', () => new Map<unknown, Queue>());
const currentTurn = shared('turn', () => new AsyncLocalStorage<OwnerTurn>());
/** The running writes, by the name of their owner. */
const runningWrites = shared('runningWrites', () => new Map<string, Set<RunningWrite>>());

/**
 * Runs `work` once earlier work under the same name is done. With `lease`, the lock is released
 * after `LEASE_MS` even if `work` is still running.
 */
export async function withLock<R>(
  name: unknown,
  work: () => Promise<R>,
  lease?: { onOvertaken(): void },
): Promise<R> {
  const queue = locks.get(name) ?? {};
  locks.set(name, queue);
  const turn = takeTurn(queue);
  function unlock(): void {
    turn.finish();
    if (!queue.last && locks.get(name) === queue) locks.delete(name);
  }
  function expire(): void {
    unlock();
    if (queue.last) lease!.onOvertaken();
  }

  await turn.ready;
  const timer = lease && setTimeout(expire, LEASE_MS);
  try {
    return await work();
  } finally {
    clearTimeout(timer);
    unlock();
  }
}

/**
 * Returns the turns that the current code runs inside, innermost first. Waiting for one of them
 * would deadlock.
 */
function enclosingTurns(): OwnerTurn[] {
  const turns = [];
  for (let turn = currentTurn.getStore(); turn; turn = turn.parent) {
    if (!turn.isOver) turns.push(turn);
  }
  return turns;
}

/** Runs `work` once the owner's earlier adapter calls have finished, or have run for `LEASE_MS`. */
export async function withOwnerTurn<R>(owner: Owner, work: () => Promise<R>): Promise<R> {
  const name = nameOf(owner);
  const enclosing = enclosingTurns();
  const turn: OwnerTurn = { owner: name, isOver: false, parent: enclosing[0] };
  const lock = enclosing.find((outer) => outer.owner === name) ?? name;
  function onOvertaken(): void {
    if (!owner.key) console.warn(warnings.slowAdapter);
  }
  try {
    return await withLock(lock, () => currentTurn.run(turn, work), { onOvertaken });
  } finally {
    turn.isOver = true;
  }
}

/**
 * Runs `write` after the owner's other writes that replace the same value, however long they take.
 * A write whose lease has expired may still be stored, and would overwrite any write that overtook
 * it. If the expected values differ there is no need to wait, because the earlier write has already
 * been stored or is for another place.
 */
export async function afterRivalWrites<R>(
  owner: Owner,
  expected: unknown,
  write: () => Promise<R>,
): Promise<R> {
  const name = nameOf(owner);
  const enclosing = enclosingTurns();
  const rival = [...(runningWrites.get(name) ?? [])].find(
    (other) => !enclosing.includes(other.turn!) && isEqual(other.expected, expected),
  );
  if (rival) {
    await rival.settled;
    return afterRivalWrites(owner, expected, write);
  }

  const writes = runningWrites.get(name) ?? new Set();
  function forget(): void {
    writes.delete(running);
    if (writes.size === 0) runningWrites.delete(name);
  }
  const result = write();
  const running = { expected, turn: enclosing[0], settled: result.then(forget, forget) };
  runningWrites.set(name, writes.add(running));
  return result;
}
