import { checkArgs, isArgs } from '../args.ts';
import type { Args } from '../args.ts';
import { errors } from '../messages.ts';
import { operations } from '../rewrite/plan.ts';
import type { View } from '../rewrite/plan.ts';
import { isClient } from './internals.ts';
import type { Client } from './internals.ts';
import { withView } from './tags.ts';

type Method = (...args: unknown[]) => unknown;

/**
 * The target of each proxy made here. A proxy that a method returns has already chosen its view.
 */
const targets = new WeakMap<object, Args>();

/** Whether a client has this extension. */
export function hasViews(client: Client): boolean {
  return typeof client.$withDeleted === 'function';
}

/** `$withDeleted` or `$onlyDeleted`. */
export function viewMethod(view: View): (this: Client, ...args: unknown[]) => Client {
  return function (...args) {
    // The caller of `$withDeleted(false)` does not expect deleted rows.
    if (args.length > 0 && !args[0]) throw errors.viewArgument(view, args[0]);
    return createView(this, view);
  };
}

/**
 * The same client, with each query tagged. It is a proxy because the client of a transaction has
 * no `$extends`.
 */
function createView(given: Client, view: View): Client {
  const client = (targets.get(given) ?? given) as Client;
  const proxy: Client = new Proxy(client, {
    get(target, property: string) {
      const value = target[property];
      if (typeof property !== 'string' || property.startsWith('_')) return value;
      if (typeof value !== 'function' || property === 'constructor') return inView(value, view);
      // An extension keeps the client that it is given, which must not be the view.
      if (property === '$extends') {
        return (extension: object) => createView(target.$extends(extension), view);
      }
      const self = property === '$transaction' ? target : proxy;
      return keepingView(property, (value as Method).bind(self), view);
    },
  });
  targets.set(proxy, client);
  return proxy;
}

/**
 * Wraps `method`, so that the view applies to each client that it returns or passes to a callback.
 */
function keepingView(name: string, method: Method, view: View): Method {
  const keep = (value: unknown): unknown => {
    if (isClient(value) && !hasViews(value)) throw errors.viewLost(view, name);
    return inView(value, view);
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

/** Applies the view to a client or a model. Returns anything else unchanged. */
function inView(value: unknown, view: View): unknown {
  if (!isArgs(value) || targets.has(value)) return value;
  if (isClient(value)) return hasViews(value) ? createView(value, view) : value;
  return typeof value.findMany === 'function' ? viewOfModel(value, view) : value;
}

function viewOfModel(delegate: Args, view: View): Args {
  const proxy = new Proxy(delegate, {
    get(target, property: string) {
      if (property === '$parent') return inView(target.$parent, view);
      if (!operations.has(property)) return target[property];
      return (args: unknown = {}) => {
        checkArgs(target.$name, property, args);
        return (target[property] as Method)(withView(view, args));
      };
    },
  });
  targets.set(proxy, delegate);
  return proxy;
}
