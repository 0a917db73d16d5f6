import { isPlainObject } from '../../values/kind.ts';
import type { Queue } from './queue.ts';

/** A value that was read from an adapter, or written to it. */
export interface Snapshot {
  stored: unknown;
  adapter: object;
  /**
   * For adapters without `compareAndSet`: the number of writes that this process had made through
   * such adapters when the snapshot was taken.
   */
  writeCount?: number;
}

/** Where a cell's state came from. */
export interface Origin {
  snapshot: Snapshot;
  /** The state, with any keys that the schema stripped. */
  full: unknown;
}

export type Loading =
  { status: 'idle' } | { status: 'pending'; promise: Promise<void> } | { status: 'loaded' };

/** Holds one state: a store's state in one request, or a persistent store's state. */
export interface Cell<T> {
  state: T;
  origin?: Origin | undefined;
  /** The keys that have a value in `initial`. The store warns if stored state lacks one of them. */
  initialKeys: string[];
  loading: Loading;
  subscription: 'none' | 'started';
  /** Orders the writes that have no adapter. */
  writes: Queue;
  /** The last write that started before the state had loaded. The first `get()` waits for it. */
  earlyWrite?: Promise<unknown> | undefined;
  /** When a load last started. `read()` does not start another soon after. */
  loadStartedAt?: number;
  wasRead: boolean;
  /** Orders loads and writes, so that a slow load cannot undo a later write. */
  clock: number;
  /** The value of `clock` for the load or write that produced `state`. */
  stateTime: number;
}

export function createCell<T>(state: T, status: 'idle' | 'loaded'): Cell<T> {
  const loading = { status };
  const fields = status === 'idle' && isPlainObject(state) ? Object.entries(state) : [];
  return {
    state,
    initialKeys: fields.filter(([, value]) => value !== undefined).map(([key]) => key),
    loading,
    subscription: 'none',
    writes: {},
    wasRead: false,
    clock: 0,
    stateTime: 0,
  };
}

/** Advances the cell's clock, and returns the new time. */
export function tick(cell: Cell<unknown>): number {
  cell.clock += 1;
  return cell.clock;
}

/** Sets the cell's state, unless a load or write that is later than `time` has already set it. */
export function setState<T>(cell: Cell<T>, state: T, origin?: Origin, time = tick(cell)): void {
  if (time < cell.stateTime) return;
  cell.state = state;
  cell.origin = origin;
  cell.stateTime = time;
  cell.loading = { status: 'loaded' };
}
