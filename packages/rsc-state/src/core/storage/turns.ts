// How adapters with only `read` and `write` take turns. Two copies of a store may each have their
// own adapter object for the same place, and nothing shows it, so all those of one owner take turns.
import { AsyncLocalStorage } from 'node:async_hooks';
import { warnings } from '../../messages.ts';
import { shared } from '../../shared.ts';
import type { StorageAdapter } from '../../types.ts';
import { isEqual } from '../../values/equal.ts';
import { takeTurn } from '../base/queue.ts';
import type { Queue } from '../base/queue.ts';

/** How long one adapter may hold up others that probably have nothing to do with it. */
const LEASE_MS = 3000;

/** A turn of an adapter. Its `parent` is the turn of an adapter that used this store. */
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
/** By their owner and their adapter's code. */
const runningWrites = shared('runningWrites', () => new Map<string, Set<RunningWrite>>());

export async function withLock<R>(
  name: unknown,
  work: () => Promise<R>,
  lease?: number,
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
    if (queue.last) console.warn(warnings.slowAdapter);
  }

  await turn.ready;
  const timer = lease && setTimeout(expire, lease);
  try {
    return await work();
  } finally {
    clearTimeout(timer);
    unlock();
  }
}

/** The turns that the current code runs inside, innermost first. It must not wait for them. */
function enclosingTurns(): OwnerTurn[] {
  const turns = [];
  for (let turn = currentTurn.getStore(); turn; turn = turn.parent) {
    if (!turn.isOver) turns.push(turn);
  }
  return turns;
}

/** Runs `work` once the owner's other adapters are done, or have used up their lease. */
export async function withOwnerTurn<R>(owner: string, work: () => Promise<R>): Promise<R> {
  const enclosing = enclosingTurns();
  const turn: OwnerTurn = { owner, isOver: false, parent: enclosing[0] };
  const lock = enclosing.find((outer) => outer.owner === owner) ?? owner;
  try {
    return await withLock(lock, () => currentTurn.run(turn, work), LEASE_MS);
  } finally {
    turn.isOver = true;
  }
}

/** Without short names, which a minifier chooses anew for each bundle. */
const codeOf = (adapter: StorageAdapter<unknown>): string =>
  String(adapter.write).replaceAll(/[\w$]+/g, (name) => (name.length > 3 ? name : ''));

/**
 * A write that has used up its lease may still be stored, over any that overtook it. So `write`
 * waits, with no limit, for those that look like a copy's: the same code, replacing the same value.
 */
export async function afterLikeWrites<R>(
  owner: string,
  adapter: StorageAdapter<unknown>,
  expected: unknown,
  write: () => Promise<R>,
): Promise<R> {
  const name = JSON.stringify([owner, codeOf(adapter)]);
  const enclosing = enclosingTurns();
  const rival = [...(runningWrites.get(name) ?? [])].find(
    (other) => !enclosing.includes(other.turn!) && isEqual(other.expected, expected),
  );
  if (rival) {
    await rival.settled;
    return afterLikeWrites(owner, adapter, expected, write);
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
