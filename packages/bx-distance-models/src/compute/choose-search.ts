// The one place that chooses how a job's pairs are found. The choice never changes a result.
import { borrowKernel, returnKernel } from '../kernel/instances.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { AMBIGUITIES, METRICS } from '../options.ts';
import { editsAt, sitesOf } from '../store/sparse.ts';
import type { Sparse } from '../store/sparse.ts';
import { bytesOf, definiteCount, selectRecords, spread } from '../store/store.ts';
import { cutStore, encodeLike } from '../storing/convert.ts';
import { pairsBefore } from './job.ts';
import type { Job } from './job.ts';
import { createLevels } from './levels.ts';
import { indexFor, lookUpBand } from './look-up.ts';
import { createSlicer } from './slices.ts';

const DIFFERENCE_COUNTS = [METRICS.snps, METRICS.transitions, METRICS.transversions];
/**
 * With fewer pairs than this for each sequence, building an index or removing sites costs more time
 * than it saves.
 */
const MIN_PAIRS_PER_SEQUENCE = 4;
/** The index is tried on this many sequences. */
const TRIAL_SEQUENCES = 500;
/** The index takes about twice the size of its records, and wasm memory is limited to 4 GB. */
const MAX_INDEXED_BYTES = 1.5e9;
/** The measured time of a sweep for each pair, and the extra time for each site of a pair. */
const SWEEP_NANOSECONDS = { pair: 1.5, site: 4e-4 };

type SparseJob = Job & { rows: Sparse; columns: Sparse };

/**
 * Re-encodes the job's rows and columns against one reference. Returns `undefined` if that is not
 * possible.
 */
function* withOneReference(kernel: Kernel, job: Job): Generator<number, SparseJob | undefined> {
  const [like] = [job.columns, job.rows].filter((store) => store.kind === 'sparse');
  const rows = like && (yield* encodeLike(kernel, job.rows, like));
  const columns = rows && (yield* encodeLike(kernel, job.columns, like));
  return columns && { ...job, rows, columns };
}

/**
 * Returns an array with 1 for each site that varies. Returns `undefined` if some pair might fall
 * below `minOverlap`, because checking that needs all the sites.
 */
function* varyingSites({
  rows,
  columns,
  minOverlap,
}: SparseJob): Generator<number, Uint8Array | undefined> {
  const varying = new Uint8Array(sitesOf(rows));
  const fewest = [];
  for (const store of new Set([rows, columns])) {
    let bases = Infinity;
    for (let index = 0; index < store.count; index++) {
      for (const substitution of editsAt(store, index).substitutions) {
        varying[substitution >>> 2] = 1;
      }
      bases = Math.min(bases, definiteCount(store, index));
      yield 0;
    }
    fewest.push(bases);
  }
  const surelyShared = Math.max(0, fewest[0]! + fewest.at(-1)! - varying.length);
  return surelyShared >= minOverlap ? varying : undefined;
}

/**
 * Tries the index on an evenly spread sample, and returns its estimated nanoseconds for each pair.
 */
function* tryIndex(kernel: Kernel, job: SparseJob): Generator<number, number> {
  const [rows, columns] = [job.rows, job.columns].map((store) =>
    selectRecords(store, spread(store.count, TRIAL_SEQUENCES)),
  ) as [Sparse, Sparse];
  const end = pairsBefore(job.shape, columns.count, rows.count);
  const thresholds = job.levels?.map(({ threshold }) => threshold);
  const members = columns.count + (job.shape === 'triangle' ? 0 : rows.count);
  const levels = thresholds && createLevels(thresholds, members);
  const trial = { ...job, rows, columns, start: 0, end, levels };
  const index = yield* indexFor(kernel, trial);
  yield* lookUpBand(index, trial, { from: 0, to: rows.count });
  return index.work / end;
}

function countOnes(flags: Uint8Array): number {
  let count = 0;
  for (let at = flags.indexOf(1); at >= 0; at = flags.indexOf(1, at + 1)) count++;
  return count;
}

function* choose(kernel: Kernel, whole: Job): Generator<number, Job> {
  const job = yield* withOneReference(kernel, whole);
  if (!job) return whole;
  const varying = yield* varyingSites(job);
  const sites = varying ? countOnes(varying) : sitesOf(job.rows);
  const isSearch = job.kind === 'links' || job.kind === 'clusters';
  if (isSearch && job.metric === METRICS.snps && bytesOf(job.columns) <= MAX_INDEXED_BYTES) {
    const bySweep = SWEEP_NANOSECONDS.pair + SWEEP_NANOSECONDS.site * sites;
    if ((yield* tryIndex(kernel, job)) < bySweep) return { ...job, indexed: true };
  }
  // A count of differences depends only on the sites that vary.
  if (!varying || sites === 0) return whole;
  const rows = yield* cutStore(kernel, job.rows, varying);
  const columns = job.columns === job.rows ? rows : yield* cutStore(kernel, job.columns, varying);
  return { ...job, rows, columns, minOverlap: 0 };
}

/**
 * Returns an equivalent job that may be faster. For near-identical genomes, it either uses an index
 * or has only the sites that vary.
 */
export async function chooseSearch(job: Job, signal: AbortSignal | undefined): Promise<Job> {
  const { rows, columns, metric, ambiguity } = job;
  const counts = DIFFERENCE_COUNTS.includes(metric) && ambiguity === AMBIGUITIES.skip;
  const isSmall = job.end - job.start <= MIN_PAIRS_PER_SEQUENCE * (rows.count + columns.count);
  if (!counts || isSmall || (rows.kind !== 'sparse' && columns.kind !== 'sparse')) return job;
  const kernel = borrowKernel();
  const chosen = await createSlicer()(choose(kernel, job), () => signal?.throwIfAborted());
  returnKernel(kernel);
  return chosen;
}
