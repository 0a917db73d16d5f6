import type { Sweep } from '../kernel/sweep.ts';
import type { Collector } from './collector.ts';
import type { Band, Job } from './job.ts';

/**
 * Finds the shortest link from each group to another group. It keeps at most one link for each row.
 * All rows of a group share a threshold, which drops with each link found, so fewer and fewer pairs
 * need an exact distance.
 */
export function collectExits(sweep: Sweep, job: Job, band: Band): Collector {
  const { shortest, ...groups } = job.groups!;
  const height = band.to - band.from;
  const rowGroups = groups.rows.subarray(band.from, band.to);
  const columns = new Uint32Array(height);
  const distances = new Float64Array(height).fill(Infinity);
  sweep.rowGroups().set(rowGroups);

  const add = (row: number, column: number, distance: number): void => {
    if (distance >= distances[row]!) return;
    columns[row] = column;
    distances[row] = distance;
    shortest[rowGroups[row]!] = Math.min(shortest[rowGroups[row]!]!, distance);
  };

  return {
    height: () => height,
    take(tile) {
      const { from, to, column, width } = tile;
      if (from === 0) {
        const page = groups.columns.subarray(column, column + width);
        sweep.columnGroups().set(page);
      }
      const thresholds = sweep.thresholds();
      for (let row = from; row < to; row++) thresholds[row] = shortest[rowGroups[row]!]!;
      sweep.search(tile, add);
    },
    finish() {
      const found = [...distances.keys()].filter((row) => distances[row]! < Infinity);
      return {
        ...band,
        rows: Uint32Array.from(found, (row) => band.from + row),
        columns: Uint32Array.from(found, (row) => columns[row]!),
        distances: Float64Array.from(found, (row) => distances[row]!),
      };
    },
  };
}
