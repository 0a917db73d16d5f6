import type { Queue } from './queue.ts';

/** What an adapter gave, or was given, at one time. */
export interface Snapshot {
  stored: unknown;
  adapter: object;
  /** Adapters without `compareAndSet`: the process's count of such writes when this was current. */
  writeCount?: number;
}

export type Loading =
  { status: 'idle' } | { status: 'pending'; promise: Promise<void> } | { status: 'loaded' };

/** One state: a request's, or a persistent store's. */
export interface Cell<T> {
  state: T;
  /** What the adapter held for `state`, if that is known. */
  snapshot?: Snapshot | undefined;
  loading: Loading;
  subscription: 'none' | 'started';
  writes: Queue;
  /** The last write that was called before the state had loaded. The first `get()` waits for it. */
  earlyWrite?: Promise<unknown> | undefined;
  /** When a load last started. `read()` starts no other soon after. */
  loadStartedAt?: number;
  wasRead: boolean;
  /** Orders loads and writes, so that a slow load cannot undo a later write. */
  clock: number;
  /** The clock's time for `state`. */
  stateTime: number;
}

export function createCell<T>(state: T, status: 'idle' | 'loaded'): Cell<T> {
  const loading = { status };
  return {
    state,
    loading,
    subscription: 'none',
    writes: {},
    wasRead: false,
    clock: 0,
    stateTime: 0,
  };
}

export function tick(cell: Cell<unknown>): number {
  cell.clock += 1;
  return cell.clock;
}

export function setState<T>(cell: Cell<T>, state: T, snapshot?: Snapshot, time = tick(cell)): void {
  if (time < cell.stateTime) return;
  cell.state = state;
  cell.snapshot = snapshot;
  cell.stateTime = time;
  cell.loading = { status: 'loaded' };
}
