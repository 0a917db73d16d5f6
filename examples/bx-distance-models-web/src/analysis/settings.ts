import type { Ambiguity, Metric, ReadOptions } from 'bx-distance-models';

/** Files that make one set of samples, and how to read them. */
export interface Source {
  /** Differs from source to source, so that the worker can keep what it has read. */
  key: number;
  files: File[];
  /** What to align it to: another file, or its own most complete sequence. */
  reference?: File | 'longest';
  reading?: ReadOptions;
}

export const nameOf = ({ files }: Source): string => files.map(({ name }) => name).join(' + ');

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
