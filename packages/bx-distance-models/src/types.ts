import type { WARNING_CODES } from './errors.ts';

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

/** In pairs, or for `Alignment.align` in sequences. */
export interface Progress {
  done: number;
  total: number;
}

/** A file's text, or its bytes, which may be gzipped. */
export type FileContents = string | Uint8Array | ArrayBuffer;

export type FastaStream =
  AsyncIterable<Uint8Array | string> | ReadableStream<Uint8Array | string> | Blob;

export type WarningCode = (typeof WARNING_CODES)[number];

/** A reason to doubt the results. */
export interface Warning {
  code: WarningCode;
  /** The problem and its remedy. */
  message: string;
  /** The message without its advice about options, for an app with its own controls. */
  problem: string;
  ids: string[];
}

export interface ReadOptions {
  /** Accept unequal lengths, and compare each pair up to the shorter one. */
  truncate?: boolean;
  /** `'first-word'` cuts an id at its first space. `'whole'` by default. */
  id?: 'whole' | 'first-word';
  /** Whether a dot is a gap, the default, or stands for the first sequence's site. */
  dots?: 'gap' | 'first';
  /** Read `*`, and letters that are not IUPAC codes, as N. */
  otherLettersAsN?: boolean;
}

/** Applied in this order. */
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
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface AlignOptions extends RunOptions, Omit<ReadOptions, 'truncate'> {
  /** One sequence: its bases, a record, or a file's contents. Gaps in it are ignored. */
  reference: FileContents | Sequence;
}

/** How one sequence fared in `Alignment.align`. The numbers are 0 if it was not placed. */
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
  thresholds?: readonly number[];
}

export type SpanningTreeOptions = Omit<MeasureOptions, 'shard'>;

export interface TreeOptions extends SpanningTreeOptions {
  /** Neighbour joining, the default, or UPGMA. */
  method?: 'nj' | 'upgma';
  /** What to do with the negative branch lengths that neighbour joining can give. `'keep'` by default. */
  negative?: 'keep' | 'zero';
  /** Root the tree halfway along its longest path, or on the branch of the sample with this id. */
  root?: 'midpoint' | (string & {});
}

export interface TreeNode {
  /** Only a tip has one. */
  id?: string;
  /** Of the branch to its parent. The root's is 0. */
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
  /** The highest number ever given, if no name in the list shows it. It keeps names from reuse. */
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
  /** Reasons to doubt that the previous run is of the same samples. */
  warnings: Warning[];
}

/** A site at which two sequences differ. */
export interface Difference {
  /** Counted from 1 in the input or its reference, whatever sites a filter has left out since. */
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
