import type { Awaitable } from '../../types.ts';
import { isThenable } from '../../values/kind.ts';
import { createCell, setState } from '../base/cell.ts';
import type { Cell } from '../base/cell.ts';
import type { Applied, Operation, Transition } from '../base/change.ts';
import type { Config } from '../base/config.ts';
import { runEagerly } from '../base/eager.ts';
import type { Eager } from '../base/eager.ts';
import type { Scope } from '../base/host.ts';
import { takeTurn } from '../base/queue.ts';
import { initialState } from '../base/state.ts';

/** Where one kind of store keeps its state. */
export interface Source<T> {
  cell(): Cell<T>;
  /** User stores only. Like `cell`, but waits for `id`. For a write, it calls `id` again. */
  identify?(isWrite: boolean): Awaitable<Cell<T>>;
  /** Loads the cell's state. `get()` waits for this. */
  load(cell: Cell<T>): Awaitable<void>;
  write(cell: Cell<T>, operation: Operation<T>): Awaitable<Transition<T>>;
  /** User stores only. Returns the source behind `for(id)`. */
  forUser?(id: unknown): Source<T>;
}

/** Returns the store's cell in a scope, and creates it on first use. */
export function cellIn<T>({ cells }: Scope, config: Config<T>): Cell<T> {
  if (!cells.has(config)) {
    const status = config.load || config.adapter ? 'idle' : 'loaded';
    cells.set(config, createCell(initialState(config), status));
  }
  return cells.get(config) as Cell<T>;
}

/** Runs `load` unless it has run or is running. A load that fails is retried on the next call. */
export function loadOnce<T>(cell: Cell<T>, load: () => Awaitable<void>): Awaitable<void> {
  if (cell.loading.status === 'loaded') return;
  if (cell.loading.status === 'pending') return cell.loading.promise;

  // `load` may itself call `read()`, which must not start another load.
  cell.loadStartedAt = performance.now();
  const result = load();
  if (!isThenable(result)) return;
  const promise = Promise.resolve(result).catch((error: unknown) => {
    if (cell.loading.status === 'pending') cell.loading = { status: 'idle' };
    throw error;
  });
  cell.loading = { status: 'pending', promise };
  return promise;
}

function* writeInTurn<T>(
  config: Config<T>,
  cell: Cell<T>,
  { change }: Operation<T>,
  load?: Source<T>['load'],
): Eager<Transition<T>> {
  const turn = takeTurn(cell.writes);
  try {
    yield turn.ready;
    yield load?.(cell);
    const previous = (yield cell.state) as T;
    const next = change
      ? ((yield change.apply(previous)) as Applied<T>).next
      : initialState(config);
    setState(cell, next);
    return { previous, next };
  } finally {
    turn.finish();
  }
}

/**
 * Performs a write for a store with no adapter. It is synchronous unless one of its steps is
 * asynchronous.
 */
export const writeInMemory = <T>(
  config: Config<T>,
  cell: Cell<T>,
  operation: Operation<T>,
  load?: Source<T>['load'],
): Awaitable<Transition<T>> => runEagerly(writeInTurn(config, cell, operation, load));
