import type { WARNING_CODES } from './errors.ts';

/** One nucleotide sequence and its name. */
export interface Sequence {
  /** The sample's name. */
  id: string;
  /** The sites, as IUPAC nucleotide codes and gaps, in either case. */
  seq: string;
}

/** Two samples, by id, and the distance between them. */
export interface Link {
  /** The id of the first sample. */
  source: string;
  /** The id of the second sample. */
  target: string;
  /** Their distance, in the unit of the metric. */
  distance: number;
}

/**
 * How a distance is measured.
 *
 * - `snps`, `transitions` and `transversions` count differences.
 * - `sites` counts the sites that are compared.
 * - `hamming` and `p` are both the share of compared sites that differ.
 * - `jc69`, `k2p`, `tn92` and `tn93` estimate substitutions per site.
 */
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

/** The names that the R package ape uses for the same metrics, in `dist.dna`. */
export type ApeModel = 'N' | 'raw' | 'JC69' | 'K80' | 'T92' | 'TN93' | 'TS' | 'TV';

/**
 * What to do at a site with an ambiguous IUPAC code, such as R or N.
 *
 * - `skip` does not compare the site.
 * - `average` counts every combination of the possible bases equally.
 * - `resolve` counts a match if the two codes share a base, and otherwise averages.
 * - `gapmm` averages, and also reads a gap in just one of the sequences as N.
 */
export type Ambiguity = 'skip' | 'average' | 'resolve' | 'gapmm';

/**
 * One of several equal parts of a job, as `'2/8'` or `{ index: 2, count: 8 }`. Parts count from 1.
 */
export type Shard = { index: number; count: number } | `${number}/${number}`;

/** A job's progress. The unit depends on the job, so show the ratio of `done` to `total`. */
export interface Progress {
  /** How much of the work is finished. */
  done: number;
  /** How much work there is in all. */
  total: number;
}

/** A file's text, or its bytes, which may be gzipped. */
export type FileContents = string | Uint8Array | ArrayBuffer;

/**
 * A file that is read piece by piece: a Node or web stream, an async iterable, a `Blob` or a
 * `File`. Despite the name, it may have any supported format.
 */
export type FastaStream =
  AsyncIterable<Uint8Array | string> | ReadableStream<Uint8Array | string> | Blob;

/** The kind of a warning. docs/errors.md explains each code. */
export type WarningCode = (typeof WARNING_CODES)[number];

/** A warning that the results may be unreliable. */
export interface Warning {
  /** The kind of warning. */
  code: WarningCode;
  /** What is wrong, and what to do about it. */
  message: string;
  /** The message without its advice about options, for an app with its own controls. */
  problem: string;
  /** The ids of all the samples concerned. The message lists at most ten. */
  ids: string[];
}

/** The options for reading sequences. */
export interface ReadOptions {
  /**
   * Accept aligned sequences that end at different sites, and compare each pair up to the end of
   * the shorter one. By default, unequal lengths throw.
   */
  truncate?: boolean;
  /** `'whole'`, the default, keeps the whole id. `'first-word'` cuts it at its first space. */
  id?: 'whole' | 'first-word';
  /** What a dot means: a gap (the default), or the same as the first sequence at that site. */
  dots?: 'gap' | 'first';
  /** Read `*`, and letters that are not IUPAC codes, as N. By default they throw. */
  otherLettersAsN?: boolean;
}

/** The filters, which are applied in the order listed here. */
export interface FilterOptions {
  /** Leave out the sequences whose `coverage` is below this. */
  minCoverage?: number;
  /**
   * Leave out these ranges of sites. They count from 1, and include both ends. For a VCF, they are
   * positions on the named chromosome.
   */
  mask?: readonly (readonly [from: number, to: number, chromosome?: string])[];
  /** `'complete'` keeps only the sites where every sequence has A, C, G or T. */
  sites?: 'all' | 'complete';
}

export interface RunOptions {
  /**
   * The number of worker threads. With 1, the calling thread does the work. By default the number
   * depends on the size of the job.
   */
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
  /** The id of the input sequence. */
  id: string;
  /** Whether it could be aligned. If not, it is left out of the alignment. */
  placed: boolean;
  /** Whether its reverse complement was aligned. */
  reversed: boolean;
  /** The share of the reference's sites at which it has A, C, G or T. */
  coverage: number;
  /** The share of its compared bases that equal the reference's. */
  identity: number;
  /** The number of inserted bases, which were dropped. */
  insertions: number;
  /** The number of its A, C, G and T that come before or after the aligned part, and were dropped. */
  clipped: number;
}

/** The options that say how distances are measured. */
export interface MeasureOptions extends RunOptions {
  /**
   * The default is `'hamming'`, the share of sites that differ, or `'snps'` for a VCF. `Profiles`
   * rejects this option.
   */
  metric?: Metric | ApeModel;
  /** What to do at a site with an IUPAC code. `'skip'` by default. */
  ambiguity?: Ambiguity;
  /**
   * A limit for `ambiguity: 'resolve'`. If this share of a pair's sites needs resolving, or more,
   * the pair is averaged instead. The default, 1, means no limit.
   */
  maxAmbiguity?: number;
  /** A pair with fewer than this many sites or loci to compare has the distance `NaN`. */
  minOverlap?: number;
  /** The shape α of gamma-distributed rates, for `jc69`, `k2p`, `tn92` and `tn93`. */
  gamma?: number;
  /**
   * Do only this part of the job. Joining the results of all parts in order produces the result of
   * the whole job.
   */
  shard?: Shard;
}

/** The options of `nearest`, apart from `against`. */
export interface SearchOptions extends MeasureOptions {
  /** The number of neighbours to find for each sample. The default is 1. */
  k?: number;
  /** Ignore neighbours that are further away than this. */
  threshold?: number;
}

/** The options of `check`, which accepts those of `matrix`, `links`, `clusters` and `nearest`. */
export interface CheckOptions extends SearchOptions {
  /** The thresholds at which clusters are to be found. */
  thresholds?: readonly number[];
}

/** The options of `spanningTree`. */
export type SpanningTreeOptions = Omit<MeasureOptions, 'shard'>;

/** The options of `tree`. */
export interface TreeOptions extends SpanningTreeOptions {
  /** Neighbour joining, the default, or UPGMA. */
  method?: 'nj' | 'upgma';
  /**
   * Neighbour joining can produce negative branch lengths. `'keep'`, the default, leaves them as
   * they are, and `'zero'` sets them to 0.
   */
  negative?: 'keep' | 'zero';
  /** Root the tree halfway along its longest path, or on the branch of the sample with this id. */
  root?: 'midpoint' | (string & {});
}

/**
 * A node of a `Tree`. A tree can be thousands of nodes deep, so walk it with a loop instead of
 * recursion.
 */
export interface TreeNode {
  /** The sample's id. Only a tip has one. */
  id?: string;
  /** The length of the branch to the node's parent. It is 0 for the root. */
  length: number;
  /** The nodes below this one. It is empty for a tip. */
  children: TreeNode[];
}

/** The options of `Tree.toNewick`. */
export interface NewickOptions {
  /** Round the lengths to this many decimal places. By default every digit is written. */
  precision?: number;
}

/** A cluster with a name that lasts from run to run, as `nameClusters` returns it. */
export interface NamedCluster {
  /** A new name is a number, such as `'12'`. */
  name: string;
  /** The ids of the members. */
  ids: string[];
  /** The members that the previous run did not have at all. */
  added: string[];
  /** The names that ended because their clusters joined this one. */
  mergedFrom: string[];
  /**
   * The highest number ever used as a name. It is set only if that number no longer appears in the
   * list. Store it, so that the next run does not reuse a name.
   */
  retired?: string;
}

/** A cluster of the previous run. Only `name` and `ids` are required. */
export type PreviousCluster = Pick<NamedCluster, 'name' | 'ids'> & Partial<NamedCluster>;

/** A cluster of two or more, and how it differs from the previous run. */
export interface ChangedCluster {
  /** Its name in this run. */
  name: string;
  /** Its number of members in this run. */
  size: number;
  /** The size that the cluster of this name had, or 0 for a new name. */
  previousSize: number;
  /** The members that the previous run did not have at all. */
  added: string[];
  /** The names of the previous clusters of two or more that joined this one. */
  mergedFrom: string[];
}

/**
 * The result of `clusterChanges`. Each cluster appears in at most one list, and clusters of one
 * sample appear in none.
 */
export interface ClusterChanges {
  /** Clusters whose members were all unclustered or absent in the previous run. */
  new: ChangedCluster[];
  /** Clusters that gained members. */
  grew: ChangedCluster[];
  /** Clusters that contain members of two or more previous clusters. */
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
  /** The chromosome, if the input is a VCF. */
  chromosome?: string;
  /** The first sample's letter. */
  source: string;
  /** The second sample's letter. */
  target: string;
}

/** A locus at which two profiles have different alleles. */
export interface AlleleDifference {
  /** The name of the locus. */
  locus: string;
  /** The first sample's allele. */
  source: string;
  /** The second sample's allele. */
  target: string;
}

/** The options for reading an allele table. */
export interface ProfileReadOptions extends Pick<ReadOptions, 'id'> {
  /** Read the table as alleles even if it looks like a matrix of distances. */
  input?: 'alleles';
}
