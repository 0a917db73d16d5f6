/** The state of one request. */
export interface Scope {
  /** Cells, by the config of their store. */
  cells: Map<object, unknown>;
  /** The prerender in which `withStores` opened this scope, if any. */
  prerender?: object | undefined;
}

/**
 * Where the framework is running the current code. `'request'` is a request or a prerender.
 * `'shared-cache'` is a function whose result is cached for all users. `'unknown'` means that we
 * cannot tell. `'none'` means that there is no framework.
 */
export type HostContext = 'none' | 'request' | 'shared-cache' | 'unknown';

/** Everything that the core needs to know about React, the framework and the runtime. */
export interface Host {
  context(): HostContext;
  /** Finds out whether an `'unknown'` context is a shared cache. It may make the page dynamic. */
  probeSharedCache(): boolean;
  /** Returns an object that identifies the current prerender, if there is one. */
  prerender(): object | undefined;
  /** Returns the scope of the Server Component render that is running, if there is one. */
  renderScope(): Scope | undefined;
  /** The scope of a Server Action or route handler. */
  handlerScope(): Scope | undefined;
  /** True if the framework threw this to redirect, to show a 404 or to abandon a prerender. */
  isControlFlow(error: unknown): boolean;
  /** True if the framework threw this because code read the request after the response was sent. */
  isTooLateForRequest(error: unknown): boolean;
  /** True if one request may run and store the queued writes of other requests. */
  groupsWrites: boolean;
}
