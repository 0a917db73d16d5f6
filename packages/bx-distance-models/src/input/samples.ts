import type { InternalWarning } from '../messages.ts';
import type { Store } from '../store/store.ts';

/** What reading or aligning noticed about a sequence. */
export type Flag = 'dots' | 'protein' | 'unused bases';

/** The loci of an allele table, and the alleles that it has at each. */
export interface Scheme {
  loci: string[];
  /** For each locus, the name of each allele. The first is number 1. */
  alleles: string[][];
}

/** Sequences or allele profiles. For profiles, read "loci" wherever a comment says "sites". */
export interface Samples {
  ids: string[];
  /** The length of the longest sequence. */
  sites: number;
  truncate: boolean;
  store: Store;
  flags: { id: string; flag: Flag }[];
  /** The ids of the sequences that were left out because they could not be aligned. */
  unplaced: string[];
  /** Warnings from the filters and joins that produced these samples. */
  warnings: InternalWarning[];
  /**
   * The original position of each site. It is set for a VCF, and after sites have been filtered
   * out.
   */
  positions?: Uint32Array;
  /** Each site's chromosome, if the sites are the records of a VCF. */
  chromosomes?: string[];
  /** Set for allele profiles. */
  scheme?: Scheme;
  /** Set by `hasOnlyVariableSites`. */
  onlyVariable?: boolean;
}
