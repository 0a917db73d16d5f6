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

/** All that the core needs to know of React, the framework and the runtime. */
export interface Host {
  context(): HostContext;
  /** Finds out whether an `'unknown'` context is a shared cache. It may make the page dynamic. */
  probeSharedCache(): boolean;
  /** Returns an object that identifies the current prerender, if there is one. */
  prerender(): object | undefined;
  renderScope(): Scope | undefined;
  /** The scope of a Server Action or route handler. */
  handlerScope(): Scope | undefined;
  /** True if the framework threw this to redirect, to show a 404 or to abandon a prerender. */
  isControlFlow(error: unknown): boolean;
  /** Whether the framework threw this because a page's response has been sent. */
  isTooLateForRequest(error: unknown): boolean;
  /** Whether one request may run the writes of others. */
  groupsWrites: boolean;
}
