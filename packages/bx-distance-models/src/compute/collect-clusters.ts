import { rootOf } from '../disjoint-sets.ts';
import type { Sweep } from '../kernel/sweep.ts';
import type { Collector } from './collector.ts';
import { hitsFrom } from './job.ts';
import type { Band, Job } from './job.ts';
import { link } from './levels.ts';

function writeClusters(
  groups: Int32Array,
  joined: Int32Array,
  first: number,
  from: number,
  to: number,
): void {
  for (let index = from; index < to; index++) groups[index] = rootOf(joined, first + index);
}

/**
 * Keeps only the links that join two clusters. The kernel skips the pairs that are already in one
 * cluster.
 */
export function collectClusters(sweep: Sweep, job: Job, band: Band): Collector {
  const levels = job.levels!;
  const height = band.to - band.from;
  const firstColumn = levels[0]!.joined.length - job.columns.count;
  const [rows, columns, distances]: [number[], number[], number[]] = [[], [], []];
  /**
   * The page whose clusters were last sent to the kernel. They must be sent again after a link
   * joins two clusters.
   */
  let knownPage: number | undefined;
  for (const [level, { threshold }] of levels.entries()) {
    sweep.thresholds(level).fill(threshold);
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
      for (let level = 0; level < levels.length; level++) {
        const { joined } = levels[level]!;
        writeClusters(sweep.rowGroups(level), joined, band.from, tile.from, tile.to);
        if (knownPage === tile.column) continue;
        writeClusters(sweep.columnGroups(level), joined, firstColumn + tile.column, 0, tile.width);
      }
      knownPage = tile.column;
      sweep.search(tile, add);
    },
    finish: () => ({ ...band, ...hitsFrom(rows, columns, distances) }),
  };
}
