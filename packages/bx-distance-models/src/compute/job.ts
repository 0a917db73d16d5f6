// A job compares samples. Its rows and columns are those of the distance matrix. It is computed in
// bands, which are ranges of rows. A hit is a pair whose distance is within the threshold.
import type { Hits } from '../kernel/hits.ts';
import type { Model } from '../kernel/sweep.ts';
import type { Store } from '../store/store.ts';
import type { Level } from './levels.ts';

/** All that a worker needs to compute any band of rows. */
export interface Job extends Model {
  kind: 'matrix' | 'links' | 'clusters' | 'nearest' | 'exits';
  rows: Store;
  columns: Store;
  /**
   * Which pairs are compared. `triangle` has the pairs i < j. `square` has each sample with every
   * other sample. `rectangle` has every row with every column.
   */
  shape: 'triangle' | 'square' | 'rectangle';
  /** Pairs are numbered row by row. This job's shard has those from `start` up to `end`. */
  start: number;
  end: number;
  /** Whether to search an index, as `chooseSearch` decides. Otherwise every pair is compared. */
  indexed?: boolean;
  threshold: number;
  k: number;
  /** For `clusters`: the clusters that this thread has found so far, at each threshold. */
  levels?: Level[];
  /**
   * For `exits`: the component of each row and each column. `shortest` has each component's
   * shortest link to another one that this thread has found so far.
   */
  groups?: { rows: Int32Array; columns: Int32Array; shortest: Float64Array };
}

/** The rows from `from` up to `to`. */
export interface Band {
  from: number;
  to: number;
}

/**
 * A band of a matrix fills only `distances`. A band with too many links ends early, and `to` then
 * says where.
 */
export type BandResult = Band & Hits;

export function pairsBefore(shape: Job['shape'], columns: number, row: number): number {
  return shape === 'triangle' ? (row * (2 * columns - row - 1)) / 2 : row * columns;
}

/** Returns the offset to add to a column to get the number of its pair with this row. */
export function rowOrigin(job: Job, row: number): number {
  return pairsBefore(job.shape, job.columns.count, row) - (job.shape === 'triangle' ? row + 1 : 0);
}

/** The numbers of the shard's pairs that are in a band. */
export function pairRange(job: Job, { from, to }: Band): [start: number, end: number] {
  return [
    Math.max(job.start, pairsBefore(job.shape, job.columns.count, from)),
    Math.min(job.end, pairsBefore(job.shape, job.columns.count, to)),
  ];
}

export function createHits(count: number): Hits {
  return {
    rows: new Uint32Array(count),
    columns: new Uint32Array(count),
    distances: new Float64Array(count),
  };
}

export function splitBand({ from, to }: Band, height: number): Band[] {
  return Array.from({ length: Math.ceil((to - from) / height) }, (_, index) => ({
    from: from + index * height,
    to: Math.min(to, from + (index + 1) * height),
  }));
}

export function hitsFrom(rows: number[], columns: number[], distances: number[]): Hits {
  return {
    rows: Uint32Array.from(rows),
    columns: Uint32Array.from(columns),
    distances: Float64Array.from(distances),
  };
}
