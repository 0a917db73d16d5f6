export type Awaitable<T> = T | PromiseLike<T>;

export type WriteType = 'initialize' | 'set' | 'update' | 'patch' | 'reset' | 'batch';

/** Returns the state to write: `nextState`, or a different one. Throw to reject the write. */
export type Middleware<T> = (operation: {
  type: WriteType;
  previousState: T;
  nextState: T;
}) => Awaitable<T>;

/** Reads and writes a store's state in storage, such as a file or a database. */
export interface StorageAdapter<T> {
  /**
   * Resolves to null if nothing is stored. If the read fails, it must reject and not resolve to
   * null.
   */
  read(): Promise<T | null>;
  /** Replaces the stored state. */
  write(state: T): Promise<void>;
  /**
   * Atomically stores `next` if the stored state is still `expected`, which came from `read`.
   * Resolves to false if the state has changed.
   */
  compareAndSet?(expected: T | null, next: T): Promise<boolean>;
  /** Removes the stored state, so that `read` returns null. A store's `delete()` needs it. */
  delete?(): Promise<void>;
  /**
   * Calls `listener` after each change, and `onError` if notifications stop. May return a promise.
   */
  subscribe?(listener: () => void, onError?: (error: unknown) => void): unknown;
}

/** The second argument of `onError`. */
export interface ErrorContext<T = unknown> {
  /**
   * What failed: `derive`, a load that `read()` started, or the subscription to the adapter's
   * changes.
   */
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

/** The options of `createServerStore` for a request store or a persistent store. */
export interface StoreConfig<T, D = object> {
  /**
   * The initial state, or a function that returns it. Each request gets a deep copy of a plain
   * value.
   */
  initial: T | (() => T);
  /** `'request'` (the default) lasts for one request. `'persistent'` is shared by all users. */
  storage?: 'request' | 'persistent';
  /** Request stores only. Loads the state once for each request, on the first `get()` or write. */
  load?: () => Awaitable<NoInfer<T>>;
  /** Extra properties, computed once for each state and request. It cannot be async. */
  derive?: (state: NoInfer<T>) => D;
  /** Functions that check or change each write, in order. */
  middleware?: readonly Middleware<T>[];
  /** Checks each write, and data from `load` or the adapter. Its output becomes the state. */
  schema?: Schema<NoInfer<T>>;
  /**
   * A name that identifies the store, so that its copies in other bundles and after hot reloads
   * recognise each other.
   */
  key?: string;
  /** Persistent stores: where the state is kept. */
  adapter?: StorageAdapter<NoInfer<T>> | StorageAdapter<unknown>;
  /** The version of the state's shape, stored with it. Default 0. */
  version?: number;
  /** Upgrades state that was stored under a lower `version`. */
  migrate?: (stored: unknown, storedVersion: number) => Awaitable<NoInfer<T>>;
  /**
   * Copies from `initial` any top-level keys that the stored state lacks. If this is unset, the
   * store warns about a missing key.
   */
  fillFromInitial?: boolean;
  /** Returns the state to use when stored state fails the schema. The next write stores it. */
  recover?: (stored: unknown, error: Error) => Awaitable<NoInfer<T>>;
  /** Awaited after `initialize`. */
  onInitialize?: (state: NoInfer<T>) => unknown;
  /** Awaited after `set`, `update`, `patch` and `batch`. It runs once, even after a conflict. */
  onUpdate?: (previous: NoInfer<T>, next: NoInfer<T>) => unknown;
  /** Awaited after `reset`. */
  onReset?: () => unknown;
  /** Called with errors that have no caller to throw to. The default logs them. */
  onError?: (error: Error, context: ErrorContext<NoInfer<T>>) => unknown;
  /** Logs each write. */
  debug?: boolean;
}

/** State for each user, across requests. */
export interface UserStoreConfig<T, D = object, Id extends string | number = string> extends Omit<
  StoreConfig<T, D>,
  'storage' | 'load' | 'adapter'
> {
  /** Keeps a separate state for each user. */
  storage: 'user';
  /**
   * Returns the id of the request's user. It is called for the first read and for each write.
   * `null`, `undefined` and `''` mean that nobody is signed in.
   */
  id: () => Awaitable<Id | null | undefined>;
  /** Returns the adapter that stores that user's state. */
  adapter: (id: NoInfer<Id>) => StorageAdapter<NoInfer<T>> | StorageAdapter<unknown>;
}

/**
 * Makes a store. Call it once, at the top level of a module.
 *
 * @example
 * ```js
 * import { createServerStore, withStores } from 'rsc-state';
 *
 * const user = createServerStore({
 *   initial: { name: 'guest' },
 *   load: async () => ({ name: 'Ada' }),
 * });
 *
 * // A Server Component calls `user.get()` without `withStores`.
 * console.log(await withStores(() => user.get()));
 * // { name: 'Ada' }
 * ```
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

/** The changes that a `batch` callback can make. They are stored as one write. */
export interface BatchApi<T> {
  update(reducer: (state: T) => T): void;
  set(state: T): void;
  patch(partial: Partial<T>): void;
}

/**
 * The state with its derived properties. A derived property replaces a state property of the same
 * name.
 */
export type View<T, D> = [keyof D] extends [never]
  ? T
  : [keyof T & keyof D] extends [never]
    ? T & D
    : Omit<T, keyof D> & D;

/** A store, as `createServerStore` returns it. */
export interface ServerStore<T, D = object> {
  /**
   * Returns the current state. It starts `load` or the adapter's read, but does not wait for it.
   */
  read(): View<T, D>;
  /** Like `read`, but returns what the selector picks. */
  select<R>(selector: (state: View<T, D>) => R): R;
  /** Waits for `load` or the adapter, and resolves to the state. */
  get(): Promise<View<T, D>>;
  /** Like `set`, but fires `onInitialize`. */
  initialize(state: T): Promise<void>;
  /** Replaces the whole state. */
  set(state: T): Promise<void>;
  /**
   * Computes the next state with a reducer. The reducer must return a new state, and may run again
   * if another server writes first.
   */
  update(reducer: (state: T) => Awaitable<T>): Promise<void>;
  /** Merges properties into the state, one level deep. */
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
   * ```js
   * // At sign-in, move a guest's items into the user's cart.
   * const guest = await cart.for(guestId).get();
   * await cart.for(userId).update(({ items }) => ({ items: [...items, ...guest.items] }));
   * await cart.for(guestId).delete();
   * ```
   */
  for(id: string | number): ServerStore<T, D>;
}
