import { fail, trail } from './errors.ts';
import type { Tree } from './types.ts';

const MAX_DEPTH = 512;

/** Also true with no prototype, and across realms. */
export const isPlain = (value: unknown): value is Tree =>
  typeof value === 'object' &&
  !!value &&
  !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);

export const expectPlain = (value: unknown, path?: string[]): Tree =>
  isPlain(value) ? value : fail('INVALID_SOURCE', 'expected a plain object', path);

export const isEmpty = (value: object): boolean => !Object.keys(value).length;

export const isDate = (value: unknown): value is Date =>
  Object.prototype.toString.call(value) === '[object Date]';

const ancestors: unknown[] = [];

/** Mapping an object's child to this leaves its key out. */
export const OMIT = {};

/**
 * A copy of a date, or of a plain object or array with each child mapped. Every walk goes through
 * here, so all refuse cycles and drop `__proto__`.
 */
export function mapChildren(
  value: unknown,
  map: (child: unknown, key: string) => unknown,
): unknown {
  const visit = (child: unknown, key: string | number): unknown => {
    try {
      ancestors.push(value);
      if (trail.push(`${key}`) > MAX_DEPTH) {
        fail('LIMIT', `nested more than ${MAX_DEPTH} deep`);
      }
      if (ancestors.includes(child)) fail('INVALID_SOURCE', 'a value is inside a cycle');
      return map(child, `${key}`);
    } finally {
      ancestors.pop();
      trail.pop();
    }
  };
  if (Array.isArray(value)) return value.map(visit);
  if (!isPlain(value)) return isDate(value) ? new Date(value) : value;
  const result: Tree = {};
  for (const [key, child] of Object.entries(value)) {
    const mapped = key === '__proto__' ? OMIT : visit(child, key);
    if (mapped !== OMIT) result[key] = mapped;
  }
  return result;
}

/** A deep copy that no hook can change. */
export const copy = <T>(value: T): T => mapChildren(value, copy) as T;
