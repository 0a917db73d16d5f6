// A level contains the clusters at one threshold. Each of them lies within one cluster of the next
// higher level.
import { singletons, unite } from '../disjoint-sets.ts';

export interface Level {
  threshold: number;
  /** Disjoint sets of samples. */
  joined: Int32Array;
}

/** A level for each threshold, the lowest first. */
export function createLevels(thresholds: readonly number[], count: number): Level[] {
  return thresholds
    .toSorted((a, b) => a - b)
    .map((threshold) => ({ threshold, joined: singletons(count) }));
}

/**
 * Joins two samples at each level whose threshold covers their distance. Returns whether any level
 * changed.
 */
export function link(levels: Level[], a: number, b: number, distance: number): boolean {
  let changed = false;
  for (const { threshold, joined } of levels) {
    if (distance > threshold) continue;
    if (!unite(joined, a, b)) break;
    changed = true;
  }
  return changed;
}
