import { isPlainObject, kindOf } from './kind.ts';

const MAX_DEPTH = 1000;

/** Whether two values surely hold the same data. Other instances are equal only to themselves. */
export function isEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  const kind = kindOf(a);
  // The limit ends a cycle.
  if (kind !== kindOf(b) || depth > MAX_DEPTH) return false;
  if (kind === 'Date') return Object.is(Number(a), Number(b));

  const sameItems = (left: unknown[], right: unknown[]): boolean =>
    left.length === right.length && left.every((item, i) => isEqual(item, right[i], depth + 1));
  if (kind === 'Array' || kind === 'Map' || kind === 'Set') {
    return sameItems([...(a as unknown[])], [...(b as unknown[])]);
  }
  return isPlainObject(a) && isPlainObject(b) && sameItems(Object.entries(a), Object.entries(b));
}
