import type { PreviousCluster } from 'bx-distance-models';
import { parseClusters } from 'bx-distance-models/tables';
import { toFailure } from '../failure.ts';

/** The clusters of a previous run, or why its file has none for this threshold. */
export function previousAt(
  contents: ArrayBuffer,
  threshold: number,
): { clusters?: PreviousCluster[]; error?: string } {
  try {
    return { clusters: parseClusters(contents, { threshold }) };
  } catch (error) {
    return { error: toFailure(error).message };
  }
}
