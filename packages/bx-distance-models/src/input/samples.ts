import type { Doubt } from '../messages.ts';
import type { Store } from '../store/store.ts';

/** What reading or aligning noticed about a sequence. */
export type Flag = 'dots' | 'protein' | 'unused bases';

/** A stalled stream yields no chunks, so checking the signal between chunks is not enough. */
export interface Scheme {
  loci: string[];
  /** For each locus, the name of each allele. The first is number 1. */
  alleles: string[][];
}

/** Sequences or allele profiles. For profiles, read "loci" wherever a comment says "sites". */
export interface Samples {
  ids: string[];
  /** The length of the longest. */
  sites: number;
  truncate: boolean;
  store: Store;
  flags: { id: string; flag: Flag }[];
  /** The ids of those that were left out because they could not be aligned. */
  unplaced: string[];
  /** Warnings about the filters that made these sequences. */
  doubts: Doubt[];
  /** Once sites have been left out, the position in the input of each that is left. */
  positions?: Uint32Array;
  /** Each site's chromosome, if the sites are the records of a VCF. */
  chromosomes?: string[];
  /** Set for allele profiles. */
  scheme?: Scheme;
  /** Set by `hasOnlyVariableSites`. */
  onlyVariable?: boolean;
}
