// A schema strips the keys that it does not know, such as a field that a newer release added.
// These two functions carry those keys across a write.
import { isPlainObject } from './kind.ts';

type Fields = Record<string, unknown>;

/** What a schema removed from one object or array. */
export interface Stripped {
  fields: [key: string, value: unknown][];
  /**
   * What the schema removed from nested values. An object's are keyed by property name, and an
   * array's by the item itself.
   */
  children: Map<unknown, Stripped>;
}

const areParallel = (a: unknown, b: unknown): boolean =>
  Array.isArray(a) && Array.isArray(b) && a.length === b.length;

/** Compares a schema's input with its output. Returns undefined if nothing was removed. */
export function findStripped(input: unknown, output: unknown): Stripped | undefined {
  if (input === output) return undefined;
  const stripped: Stripped = { fields: [], children: new Map() };
  function descend(name: unknown, before: unknown, after: unknown): void {
    const child = findStripped(before, after);
    if (child) stripped.children.set(name, child);
  }

  if (areParallel(input, output)) {
    (output as unknown[]).forEach((item, i) => descend(item, (input as unknown[])[i], item));
  } else if (isPlainObject(input) && isPlainObject(output)) {
    for (const [key, value] of Object.entries(input)) {
      if (Object.hasOwn(output, key)) descend(key, value, (output as Fields)[key]);
      else stripped.fields.push([key, value]);
    }
  }
  return stripped.fields.length + stripped.children.size > 0 ? stripped : undefined;
}

/**
 * Returns a copy of `next` with the stripped keys put back. `proposed` is the same state before the
 * schema copied it, so its arrays still hold the original items, wherever a reducer moved them.
 */
export function restoreStripped(
  stripped: Stripped | undefined,
  proposed: unknown,
  next: unknown,
): unknown {
  if (!stripped) return next;
  const { fields, children } = stripped;
  if (areParallel(proposed, next)) {
    return (proposed as unknown[]).map((item, i) => {
      const child = typeof item === 'object' ? children.get(item) : undefined;
      return restoreStripped(child, item, (next as unknown[])[i]);
    });
  }
  if (!isPlainObject(next)) return next;
  const known = Object.entries(next).map(([key, value]) => [
    key,
    restoreStripped(children.get(key), (proposed as Fields | undefined)?.[key], value),
  ]);
  return Object.fromEntries([...known, ...fields.filter(([key]) => !Object.hasOwn(next, key))]);
}
