import type { Tree } from '../types.ts';

/** Returns true for a plain object, including one with no prototype or one from another realm. */
export function isPlain(value: unknown): value is Tree {
  if (typeof value !== 'object' || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

export const isEmpty = (value: object): boolean => Object.keys(value).length === 0;

/** Returns true for a date, including a subclass or one from another realm. */
export const isDate = (value: unknown): value is Date =>
  Object.prototype.toString.call(value) === '[object Date]';

/**
 * Returns true for a date that is safe to copy. A subclass is not, because it may have fields of
 * its own.
 */
export function isPlainDate(value: unknown): value is Date {
  if (typeof value !== 'object' || !isDate(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // `vi.useFakeTimers()` replaces the global `Date` with a subclass (last seen in Vitest 5.1.2). A
  // date made under it must still be copied. The first test can go if fake timers stop doing that.
  return prototype === Date.prototype || isPlain(prototype);
}

/** Reads an own property, so that a key such as `constructor` does not find an inherited value. */
export const own = (tree: Tree, key: string): unknown =>
  Object.hasOwn(tree, key) ? tree[key] : undefined;
