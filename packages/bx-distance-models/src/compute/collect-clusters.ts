import { rootOf, unite } from '../disjoint-sets.ts';
import { floatsAt, intsAt } from '../kernel/kernel.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { search } from './collector.ts';
import type { Collector } from './collector.ts';
import type { Band, Job } from './job.ts';

/** Keeps only the links that join two clusters. The kernel passes over pairs that are in one. */
export function collectClusters(kernel: Kernel, job: Job, band: Band): Collector {
  const joined = job.joined!;
  const height = band.to - band.from;
  const firstColumn = joined.length - job.columns.count;
  const rows: number[] = [];
  const columns: number[] = [];
  /** The page whose columns' clusters the kernel has, if no link has joined any since. */
  let knownPage: number | undefined;
  floatsAt(kernel, kernel.thresholds(), height).fill(job.threshold);

  const add = (row: number, column: number): void => {
    if (!unite(joined, band.from + row, firstColumn + column)) return;
    rows.push(band.from + row);
    columns.push(column);
    knownPage = undefined;
  };

  const tellClusters = (address: number, first: number, from: number, to: number): void => {
    const groups = intsAt(kernel, address, to);
    for (let index = from; index < to; index++) groups[index] = rootOf(joined, first + index);
  };

  return {
    height: () => height,
    take(tile) {
      tellClusters(kernel.row_groups(), band.from, tile.from, tile.to);
      if (knownPage !== tile.column) {
        tellClusters(kernel.column_groups(), firstColumn + tile.column, 0, tile.width);
        knownPage = tile.column;
      }
      search(kernel, tile, add);
    },
    finish: () => ({
      ...band,
      rows: Uint32Array.from(rows),
      columns: Uint32Array.from(columns),
      distances: new Float64Array(),
    }),
  };
}
