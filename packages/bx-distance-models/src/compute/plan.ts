import { addressSpaceLimit, canShareMemory, coreCount, memoryBudget } from '../host.ts';
import { AMBIGUITIES, METRICS, metricNumber, parseShard } from '../options.ts';
import { BLOCK_SITES } from '../store/record.ts';
import { bytesOf } from '../store/store.ts';
import type { Store } from '../store/store.ts';
import type { SearchOptions, Shard } from '../types.ts';
import { pairsBefore, splitBand } from './job.ts';
import type { Band, Job } from './job.ts';

// Each band copies and transposes every page of columns, so bands are as tall as memory allows.
const MAX_BAND_ROWS = 2048;
const MAX_BAND_SITES = 2 ** 26;
const MAX_BAND_RESULTS = 2 ** 22;
const BANDS_PER_WORKER = 4;

/** The approximate time to start a worker. */
const WORKER_NANOSECONDS = 50e6;
const MAX_DEFAULT_WORKERS = 16;
const MAX_COPIED_BYTES = 1e9;
/**
 * The address space that V8 reserves for a thread and its wasm memory. If that exceeds `ulimit -v`,
 * V8 may abort the process.
 */
const ADDRESS_SPACE_PER_THREAD = 12e9;

/** Rough nanoseconds, measured on data like the benchmark's: for each pair, and for each block. */
const COSTS = {
  screen: { pair: 0, block: 0.15 },
  tally: { pair: 10, block: 1 },
  alleles: { pair: 2, block: 4 },
  tallyAmbiguous: { pair: 10, block: 15 },
};

/**
 * The index's approximate nanoseconds for each pair, and its memory as a multiple of its records'
 * size.
 */
const INDEX = { pair: 0.1, growth: 3 };

/** Rows and references must have the same number of blocks. */
export function createJob(
  kind: Job['kind'],
  rows: Store,
  references: Store | undefined,
  options: SearchOptions,
): Job {
  const columns = references ?? rows;
  const shape = references ? 'rectangle' : kind === 'nearest' ? 'square' : 'triangle';

  // Finding a sample's neighbours needs its whole row, so the shards of `nearest` are whole rows.
  const unit = kind === 'nearest' ? columns.count : 1;
  const [start, end] = shardRange(
    pairsBefore(shape, columns.count, rows.count) / unit || 0,
    options.shard,
  );

  return {
    kind,
    rows,
    columns,
    shape,
    start: start * unit,
    end: end * unit,
    metric: metricNumber(options.metric),
    gamma: options.gamma ?? 0,
    // A pair with no site to compare has a count of 0 in a matrix, but is never a link.
    minOverlap: Math.max(options.minOverlap ?? 0, kind === 'matrix' ? 0 : 1),
    ambiguity: AMBIGUITIES[options.ambiguity ?? 'skip'],
    maxAmbiguity: options.maxAmbiguity ?? 1,
    threshold: options.threshold ?? Infinity,
    k: Math.min(options.k ?? 1, columns.count),
  };
}

function shardRange(total: number, shard: Shard | undefined): [start: number, end: number] {
  const { index, count } = parseShard(shard) ?? { index: 1, count: 1 };
  const cut = (part: number): number => Number((BigInt(total) * BigInt(part)) / BigInt(count));
  return [cut(index - 1), cut(index)];
}

export function planBands(job: Job, threads: number): Band[] {
  if (job.start === job.end) return [];
  const [from, to] = [rowOf(job, job.start), rowOf(job, job.end - 1) + 1];
  const limits = [MAX_BAND_ROWS];
  if (!job.indexed) limits.push(MAX_BAND_SITES / (job.rows.blocks * BLOCK_SITES));
  if (job.kind === 'nearest') limits.push(MAX_BAND_RESULTS / (4 * job.k));
  if (threads > 1) {
    limits.push((to - from) / (threads * BANDS_PER_WORKER));
    if (job.kind === 'matrix') limits.push(MAX_BAND_RESULTS / job.columns.count);
  }
  return splitBand({ from, to }, Math.ceil(Math.min(...limits)));
}

/** Returns how many threads are worth starting for work that takes about this long on one. */
export function threadsFor(nanoseconds: number, store: Store): number {
  if (nanoseconds < 2 * WORKER_NANOSECONDS) return 1;
  const limits = [
    coreCount(),
    MAX_DEFAULT_WORKERS,
    nanoseconds / WORKER_NANOSECONDS,
    // Leave room for the calling thread, and for one more as a margin.
    addressSpaceLimit() / ADDRESS_SPACE_PER_THREAD - 2,
  ];
  if (!canShareMemory()) limits.push(MAX_COPIED_BYTES / bytesOf(store));
  return Math.max(1, Math.floor(Math.min(...limits)));
}

export function defaultThreads(job: Job): number {
  if (job.indexed) {
    // Each worker builds an index of its own.
    const room = Math.max(
      1,
      Math.floor(memoryBudget() / 2 / (INDEX.growth * bytesOf(job.columns))),
    );
    return Math.min(room, threadsFor((job.end - job.start) * INDEX.pair, job.columns));
  }
  let cost = COSTS.screen;
  if (job.kind === 'matrix' && job.metric !== METRICS.snps) cost = COSTS.tally;
  if (job.kind === 'matrix' && job.ambiguity !== AMBIGUITIES.skip) cost = COSTS.tallyAmbiguous;
  if (job.kind === 'matrix' && job.rows.kind === 'alleles') cost = COSTS.alleles;
  const perPair = cost.pair + cost.block * job.rows.blocks;
  return threadsFor((job.end - job.start) * perPair, job.columns);
}

function rowOf(job: Job, pair: number): number {
  let [low, high] = [0, job.rows.count];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (pairsBefore(job.shape, job.columns.count, middle) <= pair) low = middle;
    else high = middle;
  }
  return low;
}
