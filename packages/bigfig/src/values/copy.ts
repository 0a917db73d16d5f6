import { MAX_DEPTH } from '../limits.ts';
import { cycle, tooDeep } from '../messages.ts';
import type { Tree } from '../types.ts';
import { isPlain, isPlainDate } from './kinds.ts';

/** Mapping an object's child to this leaves its key out. */
export const OMIT = Symbol();

/** A copy of a date, or of a plain object or array with each child mapped. Drops `__proto__`. */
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

/** The place that a walk through a user's value has reached. Throws on cycles and deep nesting. */
export class Walk {
  readonly #keys: (string | number)[] = [];
  readonly #ancestors: unknown[] = [];

  get path(): string[] {
    return this.#keys.map(String);
  }

  /** As `mapChildren`, with `path` leading to each child in turn. */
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

/** A deep copy of plain objects, arrays and dates, which no hook can change. */
export function copy<T>(value: T): T {
  if (typeof value !== 'object') return value;
  const walk = new Walk();
  const visit = (child: unknown): unknown => walk.map(child, visit);
  return visit(value) as T;
}
