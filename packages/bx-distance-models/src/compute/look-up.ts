// Links and clusters of near-identical genomes, through an index of the columns.
import type { VisitHit } from '../kernel/hits.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { SnpIndex } from '../kernel/snp-index.ts';
import type { Sparse } from '../store/sparse.ts';
import { MAX_BAND_LINKS } from './collect-links.ts';
import { hitsFrom, pairRange, rowOrigin } from './job.ts';
import type { Band, BandResult, Job } from './job.ts';

export function indexFor(kernel: Kernel, job: Job): Generator<number, SnpIndex> {
  const { levels, minOverlap } = job;
  const thresholds = (levels ?? [job]).map(({ threshold }) => threshold);
  const members = levels?.[0]!.joined.length ?? 0;
  return SnpIndex.of(kernel, job.columns as Sparse, { minOverlap, thresholds, members });
}

/** Finds a band's hits, and yields the number of pairs done after each row. */
export function* lookUpBand(index: SnpIndex, job: Job, band: Band): Generator<number, BandResult> {
  const [rows, columns, distances]: [number[], number[], number[]] = [[], [], []];
  const add: VisitHit = (row, column, distance) => {
    rows.push(row);
    columns.push(column);
    distances.push(distance);
  };
  // Clusters do not depend on the order of the pairs, so compare each sample with the earlier
  // samples instead of the later ones. That is faster, because a sample's descendants all pass the
  // index's filter, and they usually come later in the file.
  const mirrored = job.kind === 'clusters' && job.shape === 'triangle';
  let row = band.from;
  for (; row < band.to && rows.length < MAX_BAND_LINKS; row++) {
    const [start, end] = pairRange(job, { from: row, to: row + 1 });
    const origin = rowOrigin(job, row);
    if (mirrored) index.search(job.rows as Sparse, end - start, 0, end - start, add);
    else index.search(job.rows as Sparse, row, start - origin, end - origin, add);
    yield end - start;
  }
  return { from: band.from, to: row, ...hitsFrom(rows, columns, distances) };
}
