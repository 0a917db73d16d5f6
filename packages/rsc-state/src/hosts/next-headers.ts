import type { Scope } from '../core/base/host.ts';
import { createScope } from '../core/base/scope.ts';
import { shared } from '../shared.ts';
import { isHeadersInCacheError, isNextControlFlow } from './next-internals.ts';

/**
 * The type of `headers` from `next/headers`. It returns the headers on Next 14, and a promise on
 * later versions.
 */
export type GetHeaders = () => object;

const scopes = shared('handlerScopes', () => new WeakMap<object, Scope>());

/**
 * Returns the scope of a Server Action or route handler, where React's `cache` does not work.
 * `headers()` returns the same object throughout a request, so that object identifies the request.
 * Next does not document this, but it is true in 14.2.35, 15.5.29 and 16.5.2. This can go once Next
 * has a public way to keep a value for one request.
 */
export function scopeByHeaders(headers: GetHeaders): Scope | undefined {
  let request: object;
  try {
    request = headers();
  } catch (error) {
    if (isNextControlFlow(error)) throw error;
    return undefined;
  }
  // Under `force-static` each call returns a new object. Create no scope then, because a write to
  // it would be lost.
  if (!scopes.has(request) && request === headers()) scopes.set(request, createScope());
  return scopes.get(request);
}

/** Returns true inside a shared cache, which it detects from the error that `headers()` throws. */
export function probeByHeaders(headers: GetHeaders): boolean {
  try {
    headers();
    return false;
  } catch (error) {
    if (isNextControlFlow(error)) throw error;
    return isHeadersInCacheError(error);
  }
}
