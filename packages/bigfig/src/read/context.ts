import { shippedOf } from '../match/shipped.ts';
import { badContext, promisedContext } from '../messages.ts';
import { hasMatcher, isUnder } from '../parse/dimensions.ts';
import type { Dimension, Term } from '../parse/dimensions.ts';
import type { Clause } from '../parse/query.ts';
import type { Context, Tree } from '../types.ts';

/** What `Map`, `Headers`, `URLSearchParams` and `FormData` have in common. */
interface Collection extends Iterable<[string, unknown]> {
  has(name: string): boolean;
  get(name: string): unknown;
}

/**
 * Returns true if the user passed a URL or a Request instead of its `searchParams` or `headers`. If
 * a dimension is one of its properties, such as `hostname`, that was probably intended.
 */
const isWholeRequest = (
  context: { [Symbol.toStringTag]: unknown },
  dimensions: Map<string, unknown>,
): boolean =>
  /^(URL|Request)$/.test(String(context[Symbol.toStringTag])) &&
  dimensions.size > 0 &&
  ![...dimensions.keys()].some((name) => name in context);

/** Converts any accepted kind of context to an object with a property for each dimension. */
export function toContext(given: unknown, dimensions: Map<string, unknown>): Context {
  const context = given ?? {};
  if (typeof context !== 'object') throw badContext(context);
  if (typeof (context as Tree).then === 'function') throw promisedContext();
  if (Symbol.toStringTag in context && isWholeRequest(context, dimensions)) {
    throw badContext(context);
  }
  if (!(Symbol.iterator in context)) return context as Context;

  const collection = context as Collection;
  if (typeof collection.get !== 'function') throw badContext(context);
  const values = new Map<string, unknown[]>();
  for (const [name, value] of collection) {
    if (!values.has(name)) values.set(name, []);
    values.get(name)!.push(value);
  }
  // `Headers` lists its names in lower case, but looks them up in any case.
  for (const name of dimensions.keys()) {
    if (!values.has(name) && collection.has(name)) values.set(name, [collection.get(name)]);
  }
  return Object.fromEntries(
    [...values].map(([name, list]) => [name, list.length > 1 ? list : list[0]]),
  );
}

export const isList = (value: unknown): value is unknown[] | Set<unknown> =>
  Array.isArray(value) || value instanceof Set;

export const itemsOf = (value: unknown): unknown[] => (isList(value) ? [...value] : [value]);

/**
 * Converts a primitive to a string. Any other value is returned unchanged, so it equals no
 * section's text.
 */
export const textOf = (value: unknown): unknown =>
  typeof value === 'object' || value === undefined ? value : String(value);

export function meetsClause({ dimension, terms }: Clause, context: Context): boolean {
  const value = context[dimension.name];
  // A custom matcher receives a Set as one value, so that it can call `has`.
  const isWhole = value instanceof Set && hasMatcher(dimension) && !shippedOf(dimension.declared);
  const items = isWhole ? [value] : itemsOf(value);
  return terms.some((term) =>
    term.accepts
      ? items.some((item) => item != null && term.accepts!(item))
      : items.some((item) => isUnder(termOf(dimension, item), term)),
  );
}

export const termOf = (dimension: Dimension, item: unknown): Term | undefined =>
  dimension.terms.get(textOf(item));
