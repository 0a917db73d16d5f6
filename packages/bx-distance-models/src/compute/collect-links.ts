import type { Sweep } from '../kernel/sweep.ts';
import type { Collector } from './collector.ts';
import { createHits, rowOrigin } from './job.ts';
import type { Band, Job } from './job.ts';
import type { Hits } from '../kernel/hits.ts';

/**
 * A band with more links than this postpones half of its rows. That limits memory, however many
 * pairs are close.
 */
export const MAX_BAND_LINKS = 2 ** 20;

export function collectLinks(sweep: Sweep, job: Job, band: Band): Collector {
  let height = band.to - band.from;
  let found = createHits(1024);
  let count = 0;
  sweep.thresholds().fill(job.threshold);

  const add = (row: number, column: number, distance: number): void => {
    const pair = rowOrigin(job, band.from + row) + column;
    if (pair < job.start || pair >= job.end) return;
    if (count === found.rows.length) found = doubled(found);
    found.rows[count] = row;
    found.columns[count] = column;
    found.distances[count++] = distance;
  };

  const halve = (): void => {
    height = Math.ceil(height / 2);
    const before = count;
    count = 0;
    for (let i = 0; i < before; i++) {
      if (found.rows[i]! < height) add(found.rows[i]!, found.columns[i]!, found.distances[i]!);
    }
  };

  return {
    height: () => height,
    take(tile) {
      sweep.search(tile, add);
      if (count > MAX_BAND_LINKS && height > 1) halve();
    },
    // Links come page by page, so a stable sort by row puts them in order.
    finish() {
      const next = new Uint32Array(height + 1);
      for (let i = 0; i < count; i++) next[found.rows[i]! + 1]!++;
      for (let row = 1; row < height; row++) next[row]! += next[row - 1]!;
      const sorted = createHits(count);
      for (let i = 0; i < count; i++) {
        const at = next[found.rows[i]!]!++;
        sorted.rows[at] = band.from + found.rows[i]!;
        sorted.columns[at] = found.columns[i]!;
        sorted.distances[at] = found.distances[i]!;
      }
      return { from: band.from, to: band.from + height, ...sorted };
    },
  };
}

function doubled({ rows, columns, distances }: Hits): Hits {
  const hits = createHits(2 * rows.length);
  hits.rows.set(rows);
  hits.columns.set(columns);
  hits.distances.set(distances);
  return hits;
}
