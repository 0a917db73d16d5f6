import type { Hits } from '../kernel/hits.ts';
import type { Model } from '../kernel/sweep.ts';
import type { Store } from '../store/store.ts';
import type { Level } from './levels.ts';

/** All that a worker needs to compute any band of rows. */
export interface Job extends Model {
  kind: 'matrix' | 'links' | 'clusters' | 'nearest' | 'exits';
  rows: Store;
  columns: Store;
  /** Which pairs there are: i < j, every i and j that are not the same sequence, or all. */
  shape: 'triangle' | 'square' | 'rectangle';
  /** The shard: the pairs from `start` up to `end`, numbered row by row. */
  start: number;
  end: number;
  /** Set by `chooseSearch`. Without it, every pair is visited. */
  indexed?: boolean;
  threshold: number;
  k: number;
  /** For clusters: those of the rows and any other columns, as far as this thread knows. */
  levels?: Level[];
  /** For exits: each sequence's group, and each group's shortest link out that this thread knows. */
  groups?: { rows: Int32Array; columns: Int32Array; shortest: Float64Array };
}

/** The rows from `from` up to `to`. */
export interface Band {
  from: number;
  to: number;
}

/** A matrix band has only `distances`. A band with too many links stops before its last row. */
export type BandResult = Band & Hits;

export function pairsBefore(shape: Job['shape'], columns: number, row: number): number {
  return shape === 'triangle' ? (row * (2 * columns - row - 1)) / 2 : row * columns;
}

/** The number that the pair of this row and column 0 has, or would have if there were one. */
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
