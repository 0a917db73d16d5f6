import type { Scope } from '../core/base/host.ts';
import { createScope } from '../core/base/scope.ts';
import { shared } from '../shared.ts';
import { isCacheRefusal, isNextControlFlow } from './next-internals.ts';

/** `headers` of `next/headers`. It gives the headers on Next 14, and a promise of them later. */
export type GetHeaders = () => object;

const scopes = shared('handlerScopes', () => new WeakMap<object, Scope>());

/** `headers()` gives one object throughout a request, so that object stands for the request. */
export function scopeByHeaders(headers: GetHeaders): Scope | undefined {
  let request: object;
  try {
    request = headers();
  } catch (error) {
    if (isNextControlFlow(error)) throw error;
    return undefined;
  }
  // Under `force-static` each call gives a new one, and a write would vanish.
  if (!scopes.has(request) && request === headers()) scopes.set(request, createScope());
  return scopes.get(request);
}

export function probeByHeaders(headers: GetHeaders): boolean {
  try {
    headers();
    return false;
  } catch (error) {
    if (isNextControlFlow(error)) throw error;
    return isCacheRefusal(error);
  }
}
