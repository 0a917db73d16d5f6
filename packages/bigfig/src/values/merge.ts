import type { Tree } from '../types.ts';
import { copy } from './copy.ts';
import { isPlain, own } from './kinds.ts';

/**
 * Merges as the built-in merger does, but calls no hooks. If both values are plain objects, it
 * changes `base`. It never shares an object with `changes`.
 */
export function merge(base: unknown, changes: unknown): unknown {
  if (!isPlain(base) || !isPlain(changes)) return copy(changes);
  for (const key of Object.keys(changes)) {
    if (key !== '__proto__') base[key] = merge(own(base, key), changes[key]);
  }
  return base as Tree;
}
