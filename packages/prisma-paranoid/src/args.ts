import { errors } from './messages.ts';

/** An object of Prisma arguments, or a row of a result, at any depth. */
export type Args = Record<string, unknown>;

/**
 * Returns false for `undefined` and for `Prisma.skip`. Each Prisma runtime has its own class for
 * `Prisma.skip`, so it is recognised by its `ifUndefined` method (Prisma 5.22 to 7.10).
 */
export function isGiven(value: unknown): boolean {
  return value !== undefined && typeof (value as Args | null)?.ifUndefined !== 'function';
}

export function isArgs(value: unknown): value is Args {
  return (
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    !(value instanceof Date) &&
    isGiven(value)
  );
}

/** Without this check, `deleteMany(7)` would spread the 7 and end up with no filter at all. */
export function checkArgs(model: unknown, method: string, args: unknown): asserts args is Args {
  if (isArgs(args)) return;
  throw errors.wrongArgument(`the argument of ${String(model)}.${method}`, 'an object', args);
}

/**
 * Returns a shallow copy that includes inherited keys. Prisma reads inherited keys, and a spread
 * would drop them. Adding keys to a spread copy is also slow.
 */
export function copy(filter: Args): Args {
  const result: Args = {};
  // A request body can contain the key `__proto__`. Assigning it would set the prototype of the
  // copy, and Prisma would read that prototype's keys as conditions.
  for (const key in filter) if (key !== '__proto__') result[key] = filter[key];
  return result;
}

export function givenKeys(args: Args): string[] {
  return Object.keys(args).filter((key) => isGiven(args[key]));
}

export function toList(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return isGiven(value) ? [value] : [];
}

/** Maps one object or a list of them. Anything else is left for Prisma to reject. */
export function mapArgs(value: unknown, map: (args: Args) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => (isArgs(item) ? map(item) : item));
  return isArgs(value) ? map(value) : value;
}

/**
 * Returns a filter that requires both `where` and `condition`. The keys of `where` stay at the top
 * level, because a unique filter needs them there. A malformed `where` is returned unchanged, so
 * that Prisma rejects it and does not match every row.
 */
export function and(where: unknown, condition: Args): unknown {
  if (!isGiven(where)) return condition;
  if (!isArgs(where)) return where;
  const result = copy(where);
  for (const key in condition) {
    if (isGiven(where[key])) return { ...copy(where), AND: [...toList(where.AND), condition] };
    result[key] = condition[key];
  }
  return result;
}
