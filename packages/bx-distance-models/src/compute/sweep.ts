import { bytesAt, recordBytes } from '../kernel/kernel.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { recordAt } from '../kernel/packed.ts';
import { collectClusters } from './collect-clusters.ts';
import { collectExits } from './collect-exits.ts';
import { collectLinks } from './collect-links.ts';
import { collectMatrix } from './collect-matrix.ts';
import { collectNearest } from './collect-nearest.ts';
import type { Band, BandResult, Job } from './job.ts';

/** Blocks of rows in one call, which keeps a call to a few milliseconds at most. */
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
 * Computes a band, and yields the number of pairs done after each short step. A matrix band is
 * written straight into `matrix`, the whole shard's, if there is one.
 */
export function* sweep(
  kernel: Kernel,
  job: Job,
  band: Band,
  matrix?: Float64Array,
): Generator<number, BandResult> {
  const { blocks, pageSize, pages } = job.columns;
  const size = recordBytes(blocks);
  const height = band.to - band.from;
  const { metric, gamma, minOverlap, ambiguity, maxAmbiguity } = job;
  const address = kernel.start_band(
    height,
    blocks,
    job.levels?.length ?? 1,
    metric,
    gamma,
    minOverlap,
    ambiguity,
    maxAmbiguity,
  );
  const rows = bytesAt(kernel, address, height * size);
  for (let row = 0; row < height; row++) rows.set(recordAt(job.rows, band.from + row), row * size);

  const collector = COLLECTORS[job.kind](kernel, job, band, matrix);
  const step = Math.min(MAX_TILE_ROWS, Math.ceil(TILE_BLOCKS / blocks));
  const triangle = job.shape === 'triangle';

  for (
    let index = triangle ? Math.floor((band.from + 1) / pageSize) : 0;
    index < pages.length;
    index++
  ) {
    const page = pages[index]!;
    const [column, width] = [index * pageSize, page.length / size];
    bytesAt(kernel, kernel.page(width), page.length).set(page);
    kernel.turn_page();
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
