import * as React from 'react';
import type { Host, Scope } from '../core/base/host.ts';
import { createScope } from '../core/base/scope.ts';
import { runSeeded } from '../core/seed.ts';
import { createStore } from '../core/store.ts';
import { warnings } from '../messages.ts';
import { shared } from '../shared.ts';
import type { CreateServerStore, Seeds } from '../types.ts';
import {
  isRequestApiInAfterError,
  isNextControlFlow,
  nextContext,
  nextPrerender,
} from './next-internals.ts';

const newSlot = (): { scope?: Scope } => ({});
// React 18.3.1 has no `cache`, except for the copy in Next 14's App Router. webpack would fail the
// build on a plain `React.cache`, as a missing export. This can go with support for React 18.
const cache = Reflect.get(React, 'cache') as typeof React.cache | undefined;
const renderSlot = cache?.(newSlot) ?? newSlot;

function renderScope(): Scope | undefined {
  const slot = renderSlot();
  // Outside a render, as in a Server Action, `cache` calls its function every time (React 19.3.1).
  // Two different slots therefore mean that there is no render. Create no scope then, because a
  // write to it would be lost.
  if (!slot.scope && slot === renderSlot()) slot.scope = createScope();
  return slot.scope;
}

const warned = shared('warned', () => ({ cannotSeeCaches: false }));

function warnOfUnseenCaches(): boolean {
  if (!warned.cannotSeeCaches) console.warn(warnings.cannotSeeCaches);
  warned.cannotSeeCaches = true;
  return false;
}

// An edge runtime stops a request's work when the request ends, and may forbid one request from
// running another's code. So on those runtimes, each request stores its own writes.
const { navigator } = globalThis as { navigator?: { userAgent?: string } };
const isEdge = navigator?.userAgent === 'Cloudflare-Workers' || 'EdgeRuntime' in globalThis;

/** The host for any Server Components framework, or for no framework. */
export const reactHost: Host = {
  context: nextContext,
  probeSharedCache: warnOfUnseenCaches,
  prerender: nextPrerender,
  renderScope,
  handlerScope: () => undefined,
  isControlFlow: isNextControlFlow,
  isTooLateForRequest: isRequestApiInAfterError,
  groupsWrites: !isEdge,
};

/**
 * Creates a store. Call it once, at the top level of a module. Throws `INVALID_CONFIG` if an option
 * is unknown, missing or of the wrong type.
 */
export const createServerStore: CreateServerStore = (config) => createStore(config, reactHost);

/**
 * Calls `work` as one request, and returns its result. Inside it, request and user stores have
 * their own state. Use it outside Server Components: in actions, route handlers, loaders and tests.
 *
 * `seeds` lists `[store, state]` pairs. Each of those stores starts with that state, and skips its
 * `load`. Throws `INVALID_CONFIG` if a persistent store is among them.
 *
 * @example
 * ```js
 * import { createServerStore, withStores } from 'rsc-state';
 *
 * const user = createServerStore({ initial: { name: 'guest' } });
 * console.log(withStores(() => user.read().name, [[user, { name: 'Ada' }]]));
 * // Ada
 * console.log(withStores(() => user.read().name));
 * // guest
 * ```
 */
export function withStores<R, const States extends readonly unknown[] = []>(
  work: () => R,
  seeds?: Seeds<States>,
): R {
  return runSeeded(reactHost, work, seeds ?? []);
}
