import { isPlainObject, kindOf } from './kind.ts';

const MAX_DEPTH = 1000;

/**
 * True if two values certainly hold the same data. It compares plain objects, arrays, dates, Maps
 * and Sets by content, and other objects by identity.
 */
export function isEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  const kind = kindOf(a);
  // The depth limit stops the recursion if there is a cycle.
  if (kind !== kindOf(b) || depth > MAX_DEPTH) return false;
  if (kind === 'Date') return Object.is(Number(a), Number(b));

  const sameItems = (left: unknown[], right: unknown[]): boolean =>
    left.length === right.length && left.every((item, i) => isEqual(item, right[i], depth + 1));
  if (kind === 'Array' || kind === 'Map' || kind === 'Set') {
    return sameItems([...(a as unknown[])], [...(b as unknown[])]);
  }
  return isPlainObject(a) && isPlainObject(b) && sameItems(Object.entries(a), Object.entries(b));
}
