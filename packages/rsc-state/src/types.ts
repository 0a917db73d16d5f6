export type Awaitable<T> = T | PromiseLike<T>;

export type WriteType = 'initialize' | 'set' | 'update' | 'patch' | 'reset' | 'batch';

/** Gives the state to write: `nextState`, or another. Throw to refuse the write. */
export type Middleware<T> = (operation: {
  type: WriteType;
  previousState: T;
  nextState: T;
}) => Awaitable<T>;

export interface StorageAdapter<T> {
  /** Gives null if nothing is stored. Must reject, not give null, if it cannot tell. */
  read(): Promise<T | null>;
  write(state: T): Promise<void>;
  /** Atomically stores `next` if `expected`, the result of a `read`, is still what is stored. */
  compareAndSet?(expected: T | null, next: T): Promise<boolean>;
  /** Removes the stored state, so that `read` returns null. A store's `delete()` needs it. */
  delete?(): Promise<void>;
  /** Calls `listener` after each change, and `onError` if notices stop. May return a promise. */
  subscribe?(listener: () => void, onError?: (error: unknown) => void): unknown;
}

export interface ErrorContext<T = unknown> {
  /** What failed: `derive`, a load that `read()` started, or following the adapter's changes. */
  method: 'derive' | 'load' | 'subscribe';
  /** The state at the time. Not enumerable, so that logging the context logs no user's data. */
  readonly state?: T;
}

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type SchemaResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** The part of Standard Schema that a store uses. */
export interface Schema<T> {
  readonly '~standard': { readonly validate: (value: unknown) => Awaitable<SchemaResult<T>> };
}

export interface StoreConfig<T, D = object> {
  /** A value, of which each request gets a deep copy, or a factory. */
  initial: T | (() => T);
  /** `'request'` (the default) lasts for one request. `'persistent'` is shared by all users. */
  storage?: 'request' | 'persistent';
  /** Request stores: gives the state, once a request, on the first `get()` or write. */
  load?: () => Awaitable<NoInfer<T>>;
  /** Extra properties, computed once for each state and request. It cannot be async. */
  derive?: (state: NoInfer<T>) => D;
  /** Functions that check or change each write, in order. */
  middleware?: readonly Middleware<T>[];
  /** Checks each write, and data from `load` or the adapter. Its output becomes the state. */
  schema?: Schema<NoInfer<T>>;
  /** A name, by which the copies of a store in other bundles and hot reloads know each other. */
  key?: string;
  /** Persistent stores: where the state is kept. */
  adapter?: StorageAdapter<NoInfer<T>> | StorageAdapter<unknown>;
  /** The version of the state's shape, stored with it. Default 0. */
  version?: number;
  /** Upgrades state that was stored under a lower `version`. */
  migrate?: (stored: unknown, storedVersion: number) => Awaitable<NoInfer<T>>;
  /** Takes the top-level keys that stored state lacks from `initial`. If unset, a missing key warns. */
  fillFromInitial?: boolean;
  /** Returns the state to use when stored state fails the schema. The next write stores it. */
  recover?: (stored: unknown, error: Error) => Awaitable<NoInfer<T>>;
  /** Awaited after `initialize`. */
  onInitialize?: (state: NoInfer<T>) => unknown;
  /** Awaited after `set`, `update`, `patch` and `batch`. It runs once, even after a conflict. */
  onUpdate?: (previous: NoInfer<T>, next: NoInfer<T>) => unknown;
  /** Awaited after `reset`. */
  onReset?: () => unknown;
  /** Receives the errors that have no caller. The default logs them. */
  onError?: (error: Error, context: ErrorContext<NoInfer<T>>) => unknown;
  /** Logs each write. */
  debug?: boolean;
}

/** State for each user, across requests. */
export interface UserStoreConfig<T, D = object, Id extends string | number = string> extends Omit<
  StoreConfig<T, D>,
  'storage' | 'load' | 'adapter'
> {
  storage: 'user';
  /** Says whose request this is, for the first read and for each write. `null`, `undefined` and `''` mean nobody's. */
  id: () => Awaitable<Id | null | undefined>;
  /** Where that user's state is kept. */
  adapter: (id: NoInfer<Id>) => StorageAdapter<NoInfer<T>> | StorageAdapter<unknown>;
}

/**
 * Makes a store. Call it once, at the top level of a module.
 *
 * @example
 * const user = createServerStore({ initial: { name: 'guest' }, load: () => fetchUser() });
 * const { name } = await user.get();
 */
export type CreateServerStore = <T, D extends object = object, Id extends string | number = string>(
  config: StoreConfig<T, D> | UserStoreConfig<T, D, Id>,
) => ServerStore<T, D>;

/** Pairs of a store and the state with which it starts. */
export type Seeds<States extends readonly unknown[]> = {
  readonly [I in keyof States]: readonly [
    store: { set(state: States[I]): Promise<void> },
    state: NoInfer<States[I]>,
  ];
};

export interface BatchApi<T> {
  update(reducer: (state: T) => T): void;
  set(state: T): void;
  patch(partial: Partial<T>): void;
}

/** The state with its derived properties, which win where names clash. */
export type View<T, D> = [keyof D] extends [never]
  ? T
  : [keyof T & keyof D] extends [never]
    ? T & D
    : Omit<T, keyof D> & D;

export interface ServerStore<T, D = object> {
  /** The state as it is now. It starts `load` or the adapter's read, but does not wait. */
  read(): View<T, D>;
  /** Like `read`, but returns what the selector picks. */
  select<R>(selector: (state: View<T, D>) => R): R;
  /** The state, once `load` or the adapter has given it. */
  get(): Promise<View<T, D>>;
  /** Like `set`, but fires `onInitialize`. */
  initialize(state: T): Promise<void>;
  /** Replaces the whole state. */
  set(state: T): Promise<void>;
  /** The reducer must return a new state, and may run again if another server writes first. */
  update(reducer: (state: T) => Awaitable<T>): Promise<void>;
  /** Merges one level deep. */
  patch(partial: Partial<T>): Promise<void>;
  /** Stores the initial state. */
  reset(): Promise<void>;
  /** Makes several changes as one write: all of them, or none. */
  batch(changes: (api: BatchApi<T>) => unknown): Promise<void>;
  /** User and persistent stores: removes the stored state. It runs no middleware and no hooks. */
  delete(): Promise<void>;
  /**
   * User stores: the same store for a named user. It works outside any request, and does no
   * authorization, so the id must come from a source that you trust.
   *
   * @example
   * const guest = await cart.for(guestId).get();
   * await cart.for(user.id).update(({ items }) => ({ items: [...items, ...guest.items] }));
   * await cart.for(guestId).delete();
   */
  for(id: string | number): ServerStore<T, D>;
}
