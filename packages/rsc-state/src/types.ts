/** A value, or a promise of it. */
export type Awaitable<T> = T | PromiseLike<T>;

/** The name of the method that made a write. */
export type WriteType = 'initialize' | 'set' | 'update' | 'patch' | 'reset' | 'batch';

/**
 * Checks or changes a write before it is stored. Return `nextState`, or a different state to write
 * instead. If it throws, the write rejects with that error and nothing is stored.
 */
export type Middleware<T> = (operation: {
  /** The method that was called. */
  type: WriteType;
  /** The state before this write. */
  previousState: T;
  /** The state that the method, or the previous middleware, produced. */
  nextState: T;
}) => Awaitable<T>;

/** Reads and writes a store's state in storage, such as a file or a database. */
export interface StorageAdapter<T> {
  /**
   * Resolves to null if nothing is stored. If the read fails, it must reject and not resolve to
   * null.
   */
  read(): Promise<T | null>;
  /** Replaces the stored state. If it rejects, the store's write rejects with the same error. */
  write(state: T): Promise<void>;
  /**
   * Atomically stores `next` and resolves to true, if the stored state is still `expected`, which
   * came from `read`. Otherwise it resolves to false, and the store retries the write. An adapter
   * needs this method if several processes write.
   */
  compareAndSet?(expected: T | null, next: T): Promise<boolean>;
  /** Removes the stored state, so that `read` returns null. A store's `delete()` needs it. */
  delete?(): Promise<void>;
  /**
   * Calls `listener` after each change, and `onError` if notifications stop. It may return a
   * promise. If it throws or rejects, the store reports the error and calls it again on its next
   * use.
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
  /**
   * The state when the error happened. It is not enumerable, so logging the context does not log a
   * user's data.
   */
  readonly state?: T;
}

/** One problem that a schema found, and the path of the value that has it. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** A schema's output, or the problems that it found. */
export type SchemaResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** The part of Standard Schema that a store uses. */
export interface Schema<T> {
  readonly '~standard': { readonly validate: (value: unknown) => Awaitable<SchemaResult<T>> };
}

/** The options of `createServerStore` for a request store or a persistent store. */
export interface StoreConfig<T, D = object> {
  /**
   * The initial state, or a synchronous function that returns it. If you pass the state itself,
   * each request receives its own deep copy.
   */
  initial: T | (() => T);
  /**
   * With `'request'` (the default), each request has its own state. With `'persistent'`, all users
   * share one state.
   */
  storage?: 'request' | 'persistent';
  /**
   * Request stores only. Loads the state once for each request, when the store is first used. If it
   * throws, `get()` or the write rejects, and the next call tries again.
   */
  load?: () => Awaitable<NoInfer<T>>;
  /**
   * Returns extra properties, which reads add to the state. It cannot be async. If it throws, the
   * read returns the state without them, and `onError` receives the error.
   */
  derive?: (state: NoInfer<T>) => D;
  /** Functions that check or change each write, in order. */
  middleware?: readonly Middleware<T>[];
  /**
   * A Standard Schema, such as one from Zod. It checks each write, and data from `load` or the
   * adapter. Its output becomes the state. If the check fails, the call rejects with
   * `INVALID_STATE`.
   */
  schema?: Schema<NoInfer<T>>;
  /**
   * A name for a persistent or user store. Next creates a copy of a store for each bundle and each
   * hot reload, and copies with the same key act as one store. Stores that write to the same
   * file, database key or row should have the same key.
   */
  key?: string;
  /** Persistent stores only. Where the state is stored. Without an adapter, it stays in memory. */
  adapter?: StorageAdapter<NoInfer<T>> | StorageAdapter<unknown>;
  /**
   * The version of the state's shape, which is stored with the state. Default 0. Reads and writes
   * reject with `VERSION` if the stored version is higher, or if it is lower and `migrate` is
   * unset.
   */
  version?: number;
  /**
   * Converts state that was stored under a lower `version`. The next write stores the result. If
   * `version` is 0, it never runs, and the store warns.
   */
  migrate?: (stored: unknown, storedVersion: number) => Awaitable<NoInfer<T>>;
  /**
   * If true, top-level keys that the stored state lacks are copied from `initial`. If unset, the
   * store warns once about a missing key. If false, it does neither. When you rename a field, keep
   * the new name out of `initial`, or the copy will hide the value under the old name.
   */
  fillFromInitial?: boolean;
  /**
   * Returns the state to use when stored state fails the schema. The next write stores it. Without
   * this option, `get`, `update`, `patch` and `batch` reject with `INVALID_STATE`.
   */
  recover?: (stored: unknown, error: Error) => Awaitable<NoInfer<T>>;
  /** Runs after `initialize`. If it throws, the call rejects, but the write is not undone. */
  onInitialize?: (state: NoInfer<T>) => unknown;
  /**
   * Runs once after each `set`, `update`, `patch` and `batch`, even if the write was retried. If it
   * throws, the call rejects, but the write is not undone.
   */
  onUpdate?: (previous: NoInfer<T>, next: NoInfer<T>) => unknown;
  /** Runs after `reset`. If it throws, the call rejects, but the write is not undone. */
  onReset?: () => unknown;
  /** Receives errors from `derive` and from background work. The default logs them. */
  onError?: (error: Error, context: ErrorContext<NoInfer<T>>) => unknown;
  /** Logs each write to the console, with the new state. */
  debug?: boolean;
}

/**
 * The options of `createServerStore` for a user store, which keeps each user's state across
 * requests.
 */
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
 * Creates a store. Call it once, at the top level of a module. Throws `INVALID_CONFIG` if an option
 * is unknown, missing or of the wrong type.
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

/** The second argument of `withStores`: pairs of a store and the state that it starts with. */
export type Seeds<States extends readonly unknown[]> = {
  readonly [I in keyof States]: readonly [
    store: { set(state: States[I]): Promise<void> },
    state: NoInfer<States[I]>,
  ];
};

/**
 * The changes that a `batch` callback can make. They are stored as one write. Each method throws
 * `INVALID_STATE` if the batch has already ended.
 */
export interface BatchApi<T> {
  /** Computes the next state from the batch's state so far. The reducer cannot be async. */
  update(reducer: (state: T) => T): void;
  /** Replaces the whole state. */
  set(state: T): void;
  /** Merges properties into the state, one level deep. */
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

/**
 * A store, as `createServerStore` returns it.
 *
 * Each write resolves once the state is stored. It rejects if its reducer, a middleware, the
 * schema, the adapter or a hook fails. A request or user store fails with `NO_SCOPE` outside a
 * request, and with `SHARED_SCOPE` inside one of Next's shared caches.
 */
export interface ServerStore<T, D = object> {
  /**
   * Returns the current state without waiting. If the store has not loaded yet, it returns
   * `initial`, starts the load, and warns in development. A request or user store throws `NO_SCOPE`
   * outside a request, and `SHARED_SCOPE` inside a shared cache.
   */
  read(): View<T, D>;
  /**
   * Calls `selector` with the result of `read`, and returns its result. It throws when `read` does.
   */
  select<R>(selector: (state: View<T, D>) => R): R;
  /**
   * Waits for `load` or the adapter, and resolves to the state with its derived properties. Rejects
   * if the load fails, or if the loaded state fails the schema.
   */
  get(): Promise<View<T, D>>;
  /** Like `set`, but calls `onInitialize` instead of `onUpdate`. */
  initialize(state: T): Promise<void>;
  /** Replaces the whole state. Rejects if the new state is invalid or cannot be stored. */
  set(state: T): Promise<void>;
  /**
   * Computes the next state with a reducer, which must return a new state. The reducer runs again
   * if another server writes first, so it must have no side effects. Rejects if the reducer throws,
   * or if the result is invalid or cannot be stored.
   *
   * @example
   * ```js
   * import { createServerStore } from 'rsc-state';
   *
   * const likes = createServerStore({ storage: 'persistent', initial: 0 });
   * await Promise.all([likes.update((count) => count + 1), likes.update((count) => count + 1)]);
   * console.log(await likes.get());
   * // 2
   * ```
   */
  update(reducer: (state: T) => Awaitable<T>): Promise<void>;
  /**
   * Merges properties into the state, one level deep. Rejects with `INVALID_STATE` if the state is
   * an array, `Map`, `Set` or primitive.
   */
  patch(partial: Partial<T>): Promise<void>;
  /** Replaces the state with `initial`, and calls `onReset`. It rejects when `set` would. */
  reset(): Promise<void>;
  /**
   * Makes several changes as one write. If the callback throws, the call rejects and none of them
   * is stored.
   */
  batch(changes: (api: BatchApi<T>) => unknown): Promise<void>;
  /**
   * Removes the stored state, so that the next `get()` resolves to `initial`. It runs no middleware
   * and no hooks. Rejects with `INVALID_CONFIG` on a request store, or if the adapter has no
   * `delete`.
   */
  delete(): Promise<void>;
  /**
   * Returns the same store for the user with this id. It works outside any request. It does no
   * authorization, so the id must come from a source that you trust. Throws `NO_USER` if the id is
   * empty, and `INVALID_CONFIG` if this is not a user store.
   *
   * @example
   * ```js
   * // At sign-in, move a guest's items into the user's cart.
   * const without = (items, others) => items.filter((a) => !others.some((b) => a.id === b.id));
   *
   * const { items } = await cart.for(guestId).get();
   * await cart.for(userId).update((mine) => ({
   *   ...mine,
   *   items: [...mine.items, ...without(items, mine.items)],
   * }));
   * // Remove only what was copied. Another tab may have added an item since `get()`.
   * await cart.for(guestId).update((guest) => ({ ...guest, items: without(guest.items, items) }));
   * ```
   */
  for(id: string | number): ServerStore<T, D>;
}
