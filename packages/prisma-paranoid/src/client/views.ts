import { checkArgs } from '../args.ts';
import type { Args } from '../args.ts';
import { operations } from '../rewrite/plan.ts';
import type { View } from '../rewrite/plan.ts';
import type { Client } from './internals.ts';
import { withView } from './tags.ts';

type Method = (...args: unknown[]) => unknown;

/**
 * The same client, with each query tagged. It is a proxy because the client of a transaction has
 * no `$extends`.
 */
export function createView(client: Client, view: View, modelNames: Set<unknown>): Client {
  const again = (other: unknown): Client => createView(other as Client, view, modelNames);
  return new Proxy(client, {
    get(target, property: string) {
      const value = target[property];
      if (modelNames.has(property)) return viewOfModel(value as Args, view);
      if (typeof value !== 'function') return value;
      if (property === '$extends') return (extension: object) => again(target.$extends(extension));
      if (property !== '$transaction') return value;
      return (work: unknown, ...rest: unknown[]) => {
        const viewed = typeof work === 'function' ? (tx: unknown) => work(again(tx)) : work;
        return value.call(target, viewed, ...rest);
      };
    },
  });
}

function viewOfModel(delegate: Args, view: View): Args {
  return new Proxy(delegate, {
    get(target, property: string) {
      if (!operations.has(property)) return target[property];
      return (args: unknown = {}) => {
        checkArgs(target.$name, property, args);
        return (target[property] as Method)(withView(view, args));
      };
    },
  });
}
