import type { Sweep } from '../kernel/sweep.ts';
import type { Collector } from './collector.ts';
import { createHits } from './job.ts';
import type { Band, Job } from './job.ts';

interface Neighbour {
  column: number;
  distance: number;
}

/**
 * Each row's threshold drops to its k-th best distance so far, so fewer and fewer pairs need an
 * exact distance.
 */
export function collectNearest(sweep: Sweep, job: Job, band: Band): Collector {
  const height = band.to - band.from;
  const lists = Array.from({ length: height }, (): Neighbour[] => []);
  const thresholds = new Float64Array(height).fill(job.threshold);

  const trim = (row: number): void => {
    // The sort is stable and columns come in order, so the earlier of two ties stays.
    const list = lists[row]!.sort((a, b) => a.distance - b.distance);
    if (list.length < job.k) return;
    list.length = job.k;
    thresholds[row] = list.at(-1)!.distance;
  };

  const add = (row: number, column: number, distance: number): void => {
    if (job.shape === 'square' && column === band.from + row) return;
    const list = lists[row]!;
    if (list.length >= job.k && distance >= thresholds[row]!) return;
    if (list.push({ column, distance }) % job.k === 0) trim(row);
  };

  return {
    height: () => height,
    take(tile) {
      const { from, to } = tile;
      sweep.thresholds().set(thresholds.subarray(from, to), from);
      sweep.search(tile, add);
    },
    finish() {
      for (let row = 0; row < height; row++) trim(row);
      const hits = createHits(lists.reduce((sum, list) => sum + list.length, 0));
      let at = 0;
      for (const [row, list] of lists.entries()) {
        for (const { column, distance } of list) {
          hits.rows[at] = band.from + row;
          hits.columns[at] = column;
          hits.distances[at++] = distance;
        }
      }
      return { ...band, ...hits };
    },
  };
}
