import type { WARNING_CODES } from './errors.ts';

export interface Sequence {
  id: string;
  seq: string;
}

/** Two samples, by id, and the distance between them. */
export interface Link {
  source: string;
  target: string;
  distance: number;
}

export type Metric =
  | 'snps'
  | 'hamming'
  | 'p'
  | 'jc69'
  | 'k2p'
  | 'tn92'
  | 'tn93'
  | 'transitions'
  | 'transversions'
  | 'sites';

/** The names that ape's `dist.dna` has for the same metrics. */
export type ApeModel = 'N' | 'raw' | 'JC69' | 'K80' | 'T92' | 'TN93' | 'TS' | 'TV';

export type Ambiguity = 'skip' | 'average' | 'resolve' | 'gapmm';

/** Part `index` of `count` even parts, counted from 1. */
export type Shard = { index: number; count: number } | `${number}/${number}`;

/** A job's progress. It counts pairs, or sequences for `Alignment.align`. */
export interface Progress {
  done: number;
  total: number;
}

/** A file's text, or its bytes, which may be gzipped. */
export type FileContents = string | Uint8Array | ArrayBuffer;

export type FastaStream =
  AsyncIterable<Uint8Array | string> | ReadableStream<Uint8Array | string> | Blob;

export type WarningCode = (typeof WARNING_CODES)[number];

/** A warning that the results may be unreliable. */
export interface Warning {
  code: WarningCode;
  /** The problem and its remedy. */
  message: string;
  /** The message without its advice about options, for an app with its own controls. */
  problem: string;
  ids: string[];
}

/** The options for reading sequences. */
export interface ReadOptions {
  /** Accept unequal lengths, and compare each pair up to the shorter one. */
  truncate?: boolean;
  /** `'first-word'` cuts an id at its first space. `'whole'` by default. */
  id?: 'whole' | 'first-word';
  /** What a dot means: a gap (the default), or the same as the first sequence at that site. */
  dots?: 'gap' | 'first';
  /** Read `*`, and letters that are not IUPAC codes, as N. */
  otherLettersAsN?: boolean;
}

/** The filters, which are applied in the order listed here. */
export interface FilterOptions {
  /** Leave out the sequences whose `coverage` is below this. */
  minCoverage?: number;
  /** Leave out these ranges of sites, which count from 1 and include both ends. For a VCF they are positions on a chromosome. */
  mask?: readonly (readonly [from: number, to: number, chromosome?: string])[];
  /** `'complete'` keeps only the sites where every sequence has A, C, G or T. */
  sites?: 'all' | 'complete';
}

export interface RunOptions {
  /** The number of workers, or 1 for the calling thread. By default it suits the job. */
  threads?: number;
  /** Aborting this signal rejects the job with the signal's reason. */
  signal?: AbortSignal;
  /** Called with `{ done, total }` as the job advances. */
  onProgress?: (progress: Progress) => void;
}

/** The options of `Alignment.align`. */
export interface AlignOptions extends RunOptions, Omit<ReadOptions, 'truncate'> {
  /** One sequence: its bases, a record, or a file's contents. Gaps in it are ignored. */
  reference: FileContents | Sequence;
}

/**
 * The result of aligning one sequence in `Alignment.align`. The numbers are 0 if it was not placed.
 */
export interface Placement {
  id: string;
  placed: boolean;
  /** Whether it was the reverse complement that was placed. */
  reversed: boolean;
  /** The share of the reference's sites at which it has A, C, G or T. */
  coverage: number;
  /** The share of those at which it equals the reference. */
  identity: number;
  /** The number of its bases that lie between two sites of the reference, and were dropped. */
  insertions: number;
  /** The number of its A, C, G and T that come before or after the aligned part, and were dropped. */
  clipped: number;
}

/** The options that say how distances are measured. */
export interface MeasureOptions extends RunOptions {
  /** By default `'hamming'`, the share of sites that differ, or `'snps'` for a VCF. Profiles take none. */
  metric?: Metric | ApeModel;
  /** What to do at a site with an IUPAC code. `'skip'` by default. */
  ambiguity?: Ambiguity;
  /** `'resolve'` averages a pair instead once this share of its sites needs resolving. */
  maxAmbiguity?: number;
  /** A pair with fewer sites to compare has the distance `NaN`. */
  minOverlap?: number;
  /** The shape α of gamma-distributed rates, for `jc69`, `k2p`, `tn92` and `tn93`. */
  gamma?: number;
  /** Do only this part of the job. The parts' results, in order, are the whole job's. */
  shard?: Shard;
}

export interface SearchOptions extends MeasureOptions {
  /** Neighbours for each sequence. 1 by default. */
  k?: number;
  /** The largest distance that is a neighbour. */
  threshold?: number;
}

/** The options of any method that compares samples. */
export interface CheckOptions extends SearchOptions {
  /** The thresholds at which clusters are to be found. */
  thresholds?: readonly number[];
}

export type SpanningTreeOptions = Omit<MeasureOptions, 'shard'>;

/** The options of `tree`. */
export interface TreeOptions extends SpanningTreeOptions {
  /** Neighbour joining, the default, or UPGMA. */
  method?: 'nj' | 'upgma';
  /**
   * What to do with the negative branch lengths that neighbour joining can produce. `'keep'` by
   * default.
   */
  negative?: 'keep' | 'zero';
  /** Root the tree halfway along its longest path, or on the branch of the sample with this id. */
  root?: 'midpoint' | (string & {});
}

export interface TreeNode {
  /** Only a tip has one. */
  id?: string;
  /** The length of the branch to the node's parent. It is 0 for the root. */
  length: number;
  children: TreeNode[];
}

export interface NewickOptions {
  /** Round the lengths to this many decimal places. By default every digit is written. */
  precision?: number;
}

export interface NamedCluster {
  name: string;
  ids: string[];
  /** The members that the previous run did not have at all. */
  added: string[];
  /** The names that ended because their clusters joined this one. */
  mergedFrom: string[];
  /**
   * The highest number assigned so far, if no name in the list shows it. It stops names from being
   * reused.
   */
  retired?: string;
}

/** What `nameClusters` needs of a cluster of the last run. */
export type PreviousCluster = Pick<NamedCluster, 'name' | 'ids'> & Partial<NamedCluster>;

/** A cluster of two or more, and how it differs from the previous run. */
export interface ChangedCluster {
  name: string;
  size: number;
  /** The size that the cluster of this name had, or 0 for a new name. */
  previousSize: number;
  /** The members that the previous run did not have at all. */
  added: string[];
  /** The names of the previous clusters of two or more that joined this one. */
  mergedFrom: string[];
}

/** Each cluster is in at most one list. Lone samples are in none. */
export interface ClusterChanges {
  /** Clusters none of whose members was in a cluster before. */
  new: ChangedCluster[];
  /** Clusters that gained members. */
  grew: ChangedCluster[];
  /** Clusters that hold members of two or more previous clusters. */
  merged: ChangedCluster[];
  /** The parts of a previous cluster that has fallen apart. */
  split: ChangedCluster[];
  /** Warnings that the previous run may not be of the same samples. */
  warnings: Warning[];
}

/** A site at which two sequences differ. */
export interface Difference {
  /**
   * The position in the input or its reference, counted from 1. Filtering out sites does not change
   * it.
   */
  position: number;
  /** Only a site of a VCF has one. */
  chromosome?: string;
  source: string;
  target: string;
}

/** A locus at which two profiles have different alleles. */
export interface AlleleDifference {
  locus: string;
  source: string;
  target: string;
}

export interface ProfileReadOptions extends Pick<ReadOptions, 'id'> {
  /** Read the table as alleles even if it looks like a matrix of distances. */
  input?: 'alleles';
}
