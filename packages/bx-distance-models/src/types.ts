import type { Alignment } from './alignment.ts';

export interface Sequence {
  id: string;
  seq: string;
}

export interface Link {
  source: string;
  target: string;
  distance: number;
}

export type Metric =
  'snps' | 'hamming' | 'p' | 'jc69' | 'k2p' | 'tn92' | 'tn93' | 'transitions' | 'transversions';

export type Ambiguity = 'skip' | 'average' | 'resolve' | 'gapmm';

/** Part `index` of `count` even parts, counted from 1. */
export type Shard = { index: number; count: number } | `${number}/${number}`;

/** In pairs. */
export interface Progress {
  done: number;
  total: number;
}

export type FastaStream =
  AsyncIterable<Uint8Array | string> | ReadableStream<Uint8Array | string> | Blob;

export interface ReadOptions {
  /** Accept unequal lengths, and compare each pair up to the shorter one. */
  truncate?: boolean;
}

export interface DistanceOptions {
  /** `'hamming'`, the share of sites that differ, by default. */
  metric?: Metric;
  /** What to do at a site with an IUPAC code. `'skip'` by default. */
  ambiguity?: Ambiguity;
  /** `'resolve'` averages a pair instead once this share of its sites needs resolving. */
  maxAmbiguity?: number;
  /** A pair with fewer sites to compare has the distance `NaN`. */
  minOverlap?: number;
  /** The shape α of gamma-distributed rates, for `jc69`, `k2p`, `tn92` and `tn93`. */
  gamma?: number;
  /** References. Each sequence is compared with these, and not with its own alignment. */
  against?: Alignment;
  /** Do only this part of the job. The parts' results, in order, are the whole job's. */
  shard?: Shard;
  /** The number of workers, or 1 for the calling thread. By default it suits the job. */
  threads?: number;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface LinkOptions extends DistanceOptions {
  /** The largest distance that is a link. */
  threshold: number;
}

export type ClusterOptions = Omit<LinkOptions, 'shard'>;

export interface NearestOptions extends DistanceOptions {
  /** Neighbours for each sequence. 1 by default. */
  k?: number;
  /** The largest distance that is a neighbour. */
  threshold?: number;
}
