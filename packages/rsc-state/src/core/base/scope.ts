import { AsyncLocalStorage } from 'node:async_hooks';
import { errors } from '../../messages.ts';
import { shared } from '../../shared.ts';
import type { Host, Scope } from './host.ts';

/**
 * Replaces the scope while a persistent store runs one of its option functions, whose result all
 * users share.
 */
interface Barrier {
  option: string;
}

const explicit = shared('scope', () => new AsyncLocalStorage<Scope | Barrier>());

export const createScope = (prerender?: object): Scope => ({ cells: new Map(), prerender });

export const runInScope = <R>(scope: Scope, work: () => R): R => explicit.run(scope, work);

/**
 * Calls an option function, such as `initial`. In a persistent store all users share its result, so
 * using a request's state inside it throws.
 */
export const runOption = <R>(config: { storage: string }, option: string, work: () => R): R =>
  config.storage === 'persistent' ? explicit.run({ option }, work) : work();

/** Returns the scope of the enclosing `withStores`, or else that of the current render. */
export function findScope(host: Host): Scope | Barrier | undefined {
  const scope = explicit.getStore();
  if (!scope) return host.renderScope();
  if ('option' in scope) return scope;
  // A request can trigger the regeneration of a static page, which must not see that user's state.
  const prerender = host.prerender();
  return prerender && prerender !== scope.prerender ? host.renderScope() : scope;
}

function isInSharedCache(host: Host): boolean {
  const context = host.context();
  return context === 'shared-cache' || (context === 'unknown' && host.probeSharedCache());
}

/**
 * Returns the current request's scope. Returns undefined if there is none, or if other users would
 * get the result.
 */
export function optionalScope(host: Host): Scope | undefined {
  const scope = isInSharedCache(host) ? undefined : (findScope(host) ?? host.handlerScope());
  return scope && 'option' in scope ? undefined : scope;
}

/** The current request's scope. Throws if there is none, or if other users would get the result. */
export function requestScope(host: Host): Scope {
  if (isInSharedCache(host)) throw errors.inSharedCache();
  const scope = findScope(host) ?? host.handlerScope();
  if (!scope) throw errors.noScope();
  if ('option' in scope) throw errors.inSharedOption(scope.option);
  return scope;
}
