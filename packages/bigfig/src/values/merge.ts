import type { Tree } from '../types.ts';
import { copy } from './copy.ts';
import { isPlain, own } from './kinds.ts';

/** The built-in merge with no hooks. It changes `base` if both are plain, and copies `changes`. */
export function merge(base: unknown, changes: unknown): unknown {
  if (!isPlain(base) || !isPlain(changes)) return copy(changes);
  for (const key of Object.keys(changes)) {
    if (key !== '__proto__') base[key] = merge(own(base, key), changes[key]);
  }
  return base as Tree;
}
