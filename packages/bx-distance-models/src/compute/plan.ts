import { canShareMemory, coreCount } from '../host.ts';
import { BLOCK_SITES, recordBytes } from '../kernel.ts';
import { AMBIGUITIES, METRICS, metricNumber, parseShard } from '../options.ts';
import { widen } from '../packed.ts';
import type { Packed } from '../packed.ts';
import type { NearestOptions, Shard } from '../types.ts';
import { pairsBefore, splitBand } from './job.ts';
import type { Band, Job } from './job.ts';

// Each band copies and transposes every page of columns, so bands are as tall as memory allows.
const MAX_BAND_ROWS = 2048;
const MAX_BAND_SITES = 2 ** 25;
const MAX_BAND_RESULTS = 2 ** 22;
const BANDS_PER_WORKER = 4;

/** About what it takes to start a worker. */
const WORKER_NANOSECONDS = 50e6;
const MAX_DEFAULT_WORKERS = 16;
const MAX_COPIED_BYTES = 1e9;

export function createJob(
  kind: Job['kind'],
  queries: Packed,
  references: Packed | undefined,
  options: NearestOptions,
): Job {
  const rows = references ? widen(queries, references.blocks) : queries;
  const columns = references ? widen(references, queries.blocks) : queries;
  const shape = references ? 'rectangle' : kind === 'nearest' ? 'square' : 'triangle';

  // A sequence's neighbours cannot be found in parts, so those shards are whole rows.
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
    minOverlap: options.minOverlap ?? 0,
    ambiguity: AMBIGUITIES[options.ambiguity ?? 'skip'],
    maxAmbiguity: options.maxAmbiguity ?? 1,
    threshold: options.threshold ?? Infinity,
    k: Math.min(options.k ?? 1, columns.count),
  };
}

export function shardRange(total: number, shard: Shard | undefined): [start: number, end: number] {
  const { index, count } = parseShard(shard) ?? { index: 1, count: 1 };
  const cut = (part: number): number => Number((BigInt(total) * BigInt(part)) / BigInt(count));
  return [cut(index - 1), cut(index)];
}

export function planBands(job: Job, threads: number): Band[] {
  if (job.start === job.end) return [];
  const [from, to] = [rowOf(job, job.start), rowOf(job, job.end - 1) + 1];
  const limits = [MAX_BAND_ROWS, MAX_BAND_SITES / (job.rows.blocks * BLOCK_SITES)];
  if (job.kind === 'nearest') limits.push(MAX_BAND_RESULTS / (4 * job.k));
  if (threads > 1) {
    limits.push((to - from) / (threads * BANDS_PER_WORKER));
    if (job.kind === 'matrix') limits.push(MAX_BAND_RESULTS / job.columns.count);
  }
  return splitBand({ from, to }, Math.ceil(Math.min(...limits)));
}

/** As many threads as a rough guess at the job's time can keep busy. */
export function defaultThreads(job: Job): number {
  const { blocks } = job.rows;
  let perPair = 0.15 * blocks;
  if (job.kind === 'matrix' && job.metric !== METRICS.snps) perPair = 10 + blocks;
  if (job.kind === 'matrix' && job.ambiguity !== AMBIGUITIES.skip) perPair = 10 + 15 * blocks;
  const limits = [
    coreCount(),
    MAX_DEFAULT_WORKERS,
    ((job.end - job.start) * perPair) / WORKER_NANOSECONDS,
  ];
  if (!canShareMemory()) limits.push(MAX_COPIED_BYTES / (job.columns.count * recordBytes(blocks)));
  return Math.max(1, Math.floor(Math.min(...limits)));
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
