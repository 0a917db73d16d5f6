import { checkArgs, isArgs } from '../args.ts';
import type { Args } from '../args.ts';
import { errors } from '../messages.ts';
import { operations } from '../rewrite/plan.ts';
import type { Visibility } from '../rewrite/plan.ts';
import { isClient } from './internals.ts';
import type { Client } from './internals.ts';
import { withVisibility } from './tags.ts';

type Method = (...args: unknown[]) => unknown;

/**
 * Maps each proxy that is made here to the client or model that it wraps. If another extension's
 * method returns such a proxy, that method has chosen what to show, so it is not wrapped again.
 */
const targets = new WeakMap<object, Args>();

/** Whether a client has this extension. */
export function hasSoftDelete(client: Client): boolean {
  return typeof client.$withDeleted === 'function';
}

/** Returns the client method `$withDeleted` or `$onlyDeleted`. */
export function visibilityMethod(
  visibility: Visibility,
): (this: Client, ...args: unknown[]) => Client {
  return function (...args) {
    // The caller of `$withDeleted(false)` does not expect deleted rows.
    if (args.length > 0 && !args[0]) throw errors.visibilityArgument(visibility, args[0]);
    return wrapClient(this, visibility);
  };
}

/**
 * Returns a proxy for the client that adds a tag to each query. `$extends` cannot be used for this,
 * because the `tx` of a transaction does not have it (Prisma 5.22 to 7.10).
 */
function wrapClient(given: Client, visibility: Visibility): Client {
  const client = (targets.get(given) ?? given) as Client;
  const proxy: Client = new Proxy(client, {
    get(target, property: string) {
      const value = target[property];
      if (typeof property !== 'string' || property.startsWith('_')) return value;
      if (typeof value !== 'function' || property === 'constructor') return wrap(value, visibility);
      // An extension may store the client that it receives, so it must not receive the proxy.
      if (property === '$extends') {
        return (extension: object) => wrapClient(target.$extends(extension), visibility);
      }
      const self = property === '$transaction' ? target : proxy;
      return wrapMethod(property, (value as Method).bind(self), visibility);
    },
  });
  targets.set(proxy, client);
  return proxy;
}

/** Wraps `method`, so that each client that it returns or passes to a callback is tagged too. */
function wrapMethod(name: string, method: Method, visibility: Visibility): Method {
  const keep = (value: unknown): unknown => {
    if (isClient(value) && !hasSoftDelete(value)) throw errors.visibilityLost(visibility, name);
    return wrap(value, visibility);
  };
  const passing = (callback: Method): Method =>
    new Proxy(callback, { apply: (target, self, args) => target.apply(self, args.map(keep)) });
  return (...args) => {
    const result = method(
      ...args.map((arg) => (typeof arg === 'function' ? passing(arg as Method) : arg)),
    );
    return result instanceof Promise ? result.then(keep) : keep(result);
  };
}

/** Wraps a client or a model, so that its queries are tagged. Returns other values unchanged. */
function wrap(value: unknown, visibility: Visibility): unknown {
  if (!isArgs(value) || targets.has(value)) return value;
  if (isClient(value)) return hasSoftDelete(value) ? wrapClient(value, visibility) : value;
  return typeof value.findMany === 'function' ? wrapModel(value, visibility) : value;
}

function wrapModel(delegate: Args, visibility: Visibility): Args {
  const proxy = new Proxy(delegate, {
    get(target, property: string) {
      if (property === '$parent') return wrap(target.$parent, visibility);
      if (!operations.has(property)) return target[property];
      return (args: unknown = {}) => {
        checkArgs(target.$name, property, args);
        return (target[property] as Method)(withVisibility(visibility, args));
      };
    },
  });
  targets.set(proxy, delegate);
  return proxy;
}
