import type { Kernel } from '../kernel/kernel.ts';
import { Sweep } from '../kernel/sweep.ts';
import { collectClusters } from './collect-clusters.ts';
import { collectExits } from './collect-exits.ts';
import { collectLinks } from './collect-links.ts';
import { collectMatrix } from './collect-matrix.ts';
import { collectNearest } from './collect-nearest.ts';
import type { Band, BandResult, Job } from './job.ts';

/**
 * The most blocks of rows in one call into the kernel. This keeps each call to a few milliseconds.
 */
const TILE_BLOCKS = 4096;
const MAX_TILE_ROWS = 64;

const COLLECTORS = {
  matrix: collectMatrix,
  links: collectLinks,
  clusters: collectClusters,
  nearest: collectNearest,
  exits: collectExits,
};

/**
 * Computes a band, and yields the number of pairs done after each short step. If `matrix` is given,
 * it covers the whole shard, and the band's distances are written straight into it.
 */
export function* sweepBand(
  kernel: Kernel,
  job: Job,
  band: Band,
  matrix?: Float64Array,
): Generator<number, BandResult> {
  const { blocks, pageSize, count } = job.columns;
  const height = band.to - band.from;
  const sweep = new Sweep(kernel, job, job.rows, band.from, band.to, job.levels?.length ?? 1);
  const collector = COLLECTORS[job.kind](sweep, job, band, matrix);
  const step = Math.min(MAX_TILE_ROWS, Math.ceil(TILE_BLOCKS / blocks));
  const triangle = job.shape === 'triangle';

  const firstPage = triangle ? Math.floor((band.from + 1) / pageSize) : 0;
  for (let column = firstPage * pageSize; column < count; column += pageSize) {
    const width = Math.min(pageSize, count - column);
    sweep.turnPage(job.columns, column, width);
    const diagonal = triangle ? band.from + 1 - column : -height;
    const last = (): number => Math.min(collector.height(), width - diagonal);
    for (let from = 0; from < last(); from += step) {
      const to = Math.min(from + step, last());
      collector.take({ from, to, column, width, diagonal });
      yield (to - from) * (width - Math.max(0, diagonal + to));
    }
  }
  return collector.finish();
}
