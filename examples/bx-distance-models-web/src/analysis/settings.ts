import type {
  Alignment,
  Ambiguity,
  DistanceOptions,
  Metric,
  Profiles,
  ReadOptions,
} from 'bx-distance-models';

export type Samples = Alignment | Profiles;

/**
 * The kind of input. A VCF allows only counts as metrics, and allele profiles have no choice of
 * metric.
 */
export type Kind = 'sequences' | 'VCF' | 'alleles';

/** Files that make one set of samples, and how to read them. */
export interface Source {
  /** A unique number, under which the worker caches what it has read. */
  key: number;
  files: File[];
  /** What to align it to: another file, or its own most complete sequence. */
  reference?: File | 'longest';
  reading?: ReadOptions;
}

export const nameOf = ({ files }: Source): string => files.map(({ name }) => name).join(' + ');

/** Every setting that affects the distances. */
export interface Settings {
  /** `alleles` is the count of loci that differ. */
  metric: Metric | 'alleles';
  ambiguity: Ambiguity;
  maxAmbiguity: number;
  minOverlap: number;
  minCoverage: number;
  completeDeletion: boolean;
  mask?: File;
}

export type Unit = 'SNPs' | 'alleles' | 'substitutions per site';

export function unitOf(metric: Settings['metric']): Unit {
  if (metric === 'alleles') return metric;
  return metric === 'snps' ? 'SNPs' : 'substitutions per site';
}

export type Measure = Omit<DistanceOptions, 'against'>;

/** The settings as the library's options. */
export function measureOf({ metric, ambiguity, maxAmbiguity, minOverlap }: Settings): Measure {
  return metric === 'alleles' ? { minOverlap } : { metric, ambiguity, maxAmbiguity, minOverlap };
}
