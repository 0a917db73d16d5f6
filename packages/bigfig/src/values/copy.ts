import { MAX_DEPTH } from '../limits.ts';
import { cycle, tooDeep } from '../messages.ts';
import type { Tree } from '../types.ts';
import { isPlain, isPlainDate } from './kinds.ts';

/** A `mapChildren` callback returns this to leave a key out of an object. */
export const OMIT = Symbol();

/**
 * Returns a shallow copy of a plain object or an array, with `map` applied to each child. It drops
 * `__proto__` keys. A date is copied, and any other value is returned unchanged.
 */
export function mapChildren(
  value: unknown,
  map: (child: unknown, key: string | number) => unknown,
): unknown {
  if (Array.isArray(value)) return value.map(map);
  if (!isPlain(value)) return isPlainDate(value) ? new Date(value) : value;
  const result: Tree = {};
  for (const key of Object.keys(value)) {
    const child = key === '__proto__' ? OMIT : map(value[key], key);
    if (child !== OMIT) result[key] = child;
  }
  return result;
}

/**
 * Tracks the path during a walk through a user's value. Throws on a cycle or on nesting that is too
 * deep.
 */
export class Walk {
  readonly #keys: (string | number)[] = [];
  readonly #ancestors: unknown[] = [];

  get path(): string[] {
    return this.#keys.map(String);
  }

  /** Works like `mapChildren`. During each callback, `path` is the path of that child. */
  map(value: unknown, map: (child: unknown, key: string | number) => unknown): unknown {
    if (typeof value !== 'object' || !value) return value;
    if (this.#ancestors.includes(value)) throw cycle(this.path);
    this.#ancestors.push(value);
    const result = mapChildren(value, (child, key) => {
      if (this.#keys.push(key) > MAX_DEPTH) throw tooDeep(this.path);
      const mapped = map(child, key);
      this.#keys.pop();
      return mapped;
    });
    this.#ancestors.pop();
    return result;
  }
}

/** Deeply copies plain objects, arrays and dates. Unlike `cloner`, it never calls a user's hook. */
export function copy<T>(value: T): T {
  if (typeof value !== 'object') return value;
  const walk = new Walk();
  const visit = (child: unknown): unknown => walk.map(child, visit);
  return visit(value) as T;
}
