import type { Tree } from '../types.ts';

/** Also true with no prototype, and across realms. */
export function isPlain(value: unknown): value is Tree {
  if (typeof value !== 'object' || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

export const isEmpty = (value: object): boolean => Object.keys(value).length === 0;

/** A date of any realm or subclass. */
export const isDate = (value: unknown): value is Date =>
  Object.prototype.toString.call(value) === '[object Date]';

/** A date that can be copied. A subclass may have fields of its own, so it is shared. */
export function isPlainDate(value: unknown): value is Date {
  if (typeof value !== 'object' || !isDate(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Fake timers put a subclass in the place of `Date`.
  return prototype === Date.prototype || isPlain(prototype);
}

/** An own property: `constructor` and the like are ordinary keys. */
export const own = (tree: Tree, key: string): unknown =>
  Object.hasOwn(tree, key) ? tree[key] : undefined;
