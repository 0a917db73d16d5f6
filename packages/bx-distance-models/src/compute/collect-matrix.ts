import type { Sweep } from '../kernel/sweep.ts';
import { LANES } from '../store/record.ts';
import type { Collector } from './collector.ts';
import { createHits, pairRange, rowOrigin } from './job.ts';
import type { Band, Job } from './job.ts';

export function collectMatrix(
  sweep: Sweep,
  job: Job,
  band: Band,
  matrix?: Float64Array,
): Collector {
  const [start, end] = pairRange(job, band);
  const distances =
    matrix?.subarray(start - job.start, end - job.start) ?? new Float64Array(end - start);
  return {
    height: () => band.to - band.from,
    take(tile) {
      const { from, to, column, width, diagonal } = tile;
      const lines = sweep.measure(tile);
      for (let row = from; row < to; row++) {
        const origin = rowOrigin(job, band.from + row) + column - start;
        const first = Math.max(0, row + diagonal, -origin);
        const last = Math.min(width, distances.length - origin);
        const line = (row - from) * LANES;
        if (first < last) distances.set(lines.subarray(line + first, line + last), origin + first);
      }
    },
    finish: () => ({ ...band, ...createHits(0), distances }),
  };
}
