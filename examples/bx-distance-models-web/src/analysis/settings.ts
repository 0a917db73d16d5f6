import type { Ambiguity, Metric, ReadOptions } from 'bx-distance-models';

/** A file, and how to read it. */
export interface Source {
  /** Differs from source to source, so that the worker can keep what it has read. */
  key: number;
  file: File;
  /** What to align it to: another file, or its own most complete sequence. */
  reference?: File | 'longest';
  reading?: ReadOptions;
}

/** All that decides the distances. */
export interface Settings {
  metric: Metric;
  ambiguity: Ambiguity;
  maxAmbiguity: number;
  minOverlap: number;
  minCoverage: number;
  completeDeletion: boolean;
  mask?: File;
}

export type Unit = 'SNPs' | 'substitutions per site';

export const unitOf = (metric: Metric): Unit =>
  metric === 'snps' ? 'SNPs' : 'substitutions per site';
