// Links and clusters of near-identical genomes, through an index of the columns.
import type { VisitHit } from '../kernel/hits.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { SnpIndex } from '../kernel/snp-index.ts';
import { editsAt } from '../store/sparse.ts';
import type { Sparse } from '../store/sparse.ts';
import { MAX_BAND_LINKS } from './collect-links.ts';
import { hitsFrom, pairRange, rowOrigin } from './job.ts';
import type { Band, BandResult, Job } from './job.ts';

/**
 * Clusters do not depend on the order of the pairs. So their samples are sorted by their number of
 * substitutions, and each is compared only with those before it. That keeps a genome's descendants
 * out of its search. They have all of its substitutions, so they would all pass the index's filter.
 */
const isSorted = ({ kind, shape }: Job): boolean => kind === 'clusters' && shape === 'triangle';

function* bySubstitutions(store: Sparse): Generator<number, Uint32Array> {
  const groups: number[][] = [];
  for (let index = 0; index < store.count; index++) {
    const count = editsAt(store, index).substitutions.length;
    groups[count] ??= [];
    groups[count].push(index);
    yield 0;
  }
  return Uint32Array.from(groups.flat());
}

export function* indexFor(kernel: Kernel, job: Job): Generator<number, SnpIndex> {
  const { levels, minOverlap } = job;
  const columns = job.columns as Sparse;
  const thresholds = (levels ?? [job]).map(({ threshold }) => threshold);
  const members = levels?.[0]!.joined.length ?? 0;
  const order = isSorted(job)
    ? yield* bySubstitutions(columns)
    : new Uint32Array(columns.count).map((_, index) => index);
  return yield* SnpIndex.of(kernel, columns, { minOverlap, thresholds, members, order });
}

/** Finds a band's hits, and yields the number of pairs done after each row. */
export function* lookUpBand(index: SnpIndex, job: Job, band: Band): Generator<number, BandResult> {
  const [rows, columns, distances]: [number[], number[], number[]] = [[], [], []];
  const add: VisitHit = (row, column, distance) => {
    rows.push(row);
    columns.push(column);
    distances.push(distance);
  };
  let row = band.from;
  for (; row < band.to && rows.length < MAX_BAND_LINKS; row++) {
    const [start, end] = pairRange(job, { from: row, to: row + 1 });
    const origin = rowOrigin(job, row);
    // A row with n pairs stands for the sample at position n, which has n samples before it.
    if (isSorted(job)) index.searchEarlier(end - start, add);
    else index.search(job.rows as Sparse, row, start - origin, end - origin, add);
    yield end - start;
  }
  return { from: band.from, to: row, ...hitsFrom(rows, columns, distances) };
}
