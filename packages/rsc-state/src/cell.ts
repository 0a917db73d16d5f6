/** One state: a request's, or a persistent store's. */
export interface Cell<T> {
  state: T;
  /** What `read()` gives, and the store that derived it: after a hot reload, two share the cell. */
  view?: unknown;
  viewer?: unknown;
  wasRead?: boolean;
  /** What happens once, under way or done: the load, or for shared state the subscription. */
  loading?: unknown;
  /** Orders loads and writes, so that a slow load cannot undo a later write. */
  clock: number;
  /** The clock's time for `state`; 0 while it is the initial one. */
  stateTime: number;
  /** Settles when the last write in the queue is over. Unset while the queue is empty. */
  tail?: Promise<void> | undefined;
}

export const createCell = <T>(state: T): Cell<T> => ({ state, clock: 0, stateTime: 0 });

export function setState<T>(cell: Cell<T>, state: T, time = ++cell.clock): void {
  if (time > cell.stateTime) {
    cell.state = state;
    cell.stateTime = time;
    cell.viewer = undefined;
  }
}
