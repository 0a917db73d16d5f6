import { rootOf } from '../disjoint-sets.ts';
import { floatsAt, intsAt } from '../kernel/kernel.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { search } from './collector.ts';
import type { Collector } from './collector.ts';
import type { Band, Job } from './job.ts';
import { link } from './levels.ts';

function tellClusters(groups: Int32Array, joined: Int32Array, first: number, from: number): void {
  for (let index = from; index < groups.length; index++)
    groups[index] = rootOf(joined, first + index);
}

/** Keeps only the links that join two clusters. The kernel passes over pairs that are in one. */
export function collectClusters(kernel: Kernel, job: Job, band: Band): Collector {
  const levels = job.levels!;
  const height = band.to - band.from;
  const firstColumn = levels[0]!.joined.length - job.columns.count;
  const [rows, columns, distances]: [number[], number[], number[]] = [[], [], []];
  /** The page whose columns' clusters the kernel has, if no link has joined any since. */
  let knownPage: number | undefined;
  for (const [level, { threshold }] of levels.entries()) {
    floatsAt(kernel, kernel.thresholds(level), height).fill(threshold);
  }

  const add = (row: number, column: number, distance: number): void => {
    if (!link(levels, band.from + row, firstColumn + column, distance)) return;
    rows.push(band.from + row);
    columns.push(column);
    distances.push(distance);
    knownPage = undefined;
  };

  return {
    height: () => height,
    take(tile) {
      for (const [level, { joined }] of levels.entries()) {
        tellClusters(
          intsAt(kernel, kernel.row_groups(level), tile.to),
          joined,
          band.from,
          tile.from,
        );
        if (knownPage === tile.column) continue;
        const groups = intsAt(kernel, kernel.column_groups(level), tile.width);
        tellClusters(groups, joined, firstColumn + tile.column, 0);
      }
      knownPage = tile.column;
      search(kernel, tile, add);
    },
    finish: () => ({
      ...band,
      rows: Uint32Array.from(rows),
      columns: Uint32Array.from(columns),
      distances: Float64Array.from(distances),
    }),
  };
}
