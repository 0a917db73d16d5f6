import { clustersOf } from './analysis/clusters.ts';
import { jobFor, matrixOf } from './analysis/distances.ts';
import type { Compared } from './analysis/distances.ts';
import { spanningTreeOf } from './analysis/spanning-tree.ts';
import { treeOf } from './analysis/tree.ts';
import type { Hits } from './kernel/hits.ts';
import { runJob } from './compute/schedule.ts';
import type { Sequences } from './input/samples.ts';
import { readContents, readStream } from './input/read.ts';
import { readSequences } from './input/text.ts';
import { readReference, readUnaligned } from './input/unaligned.ts';
import type { Unaligned } from './input/unaligned.ts';
import { MAX_RESULTS } from './limits.ts';
import { emptyInput, invalidArgument, toWarning, tooManyResults } from './messages.ts';
import {
  ALIGN_RULES,
  FILTER_RULES,
  JOB_RULES,
  READ_RULES,
  SPANNING_TREE_RULES,
  STREAM_RULES,
  THRESHOLDS_RULES,
  TREE_RULES,
  checkOptions,
} from './options.ts';
import { hasOnlyVariableSites } from './sequences/columns.ts';
import { differencesOf } from './sequences/differences.ts';
import { filterTogether, selectIds } from './sequences/filter.ts';
import { checkDistinctIds, joinParts } from './sequences/join.ts';
import { placeAll } from './sequences/place.ts';
import { checkSequences, checkThresholds, coverageOf } from './sequences/quality.ts';
import { toFasta } from './sequences/spell.ts';
import type { Tree } from './trees/tree.ts';
import type {
  AlignOptions,
  CheckOptions,
  Difference,
  FastaStream,
  FileContents,
  FilterOptions,
  Link,
  MeasureOptions,
  Placement,
  ReadOptions,
  SearchOptions,
  Sequence,
  SpanningTreeOptions,
  TreeOptions,
  Warning,
} from './types.ts';

export interface DistanceOptions extends MeasureOptions {
  /** References. Each sequence is compared with these, and not with its own alignment. */
  against?: Alignment;
}

export interface LinkOptions extends DistanceOptions {
  /** The largest distance that is a link. */
  threshold: number;
}

export type ClusterOptions = Omit<LinkOptions, 'shard'>;

export interface ClustersAtOptions extends Omit<ClusterOptions, 'threshold'> {
  /** In any order. */
  thresholds: readonly number[];
}

export interface NearestOptions extends DistanceOptions, SearchOptions {}

/** Aligned sequences, packed once at half a byte a site. There is nothing to free. */
export class Alignment {
  /** In input order. */
  readonly ids: readonly string[];
  /** The length of the sequences, or of the longest one if they were read with `truncate`. */
  readonly sites: number;
  readonly #sequences: Sequences;
  #coverage: Float64Array | undefined;
  #warnings: Warning[] | undefined;

  private constructor(sequences: Sequences) {
    if (sequences.ids.length === 0) throw emptyInput();
    this.ids = Object.freeze(sequences.ids);
    this.sites = sequences.sites;
    this.#sequences = sequences;
  }

  static from(sequences: Iterable<Sequence>, options: ReadOptions = {}): Alignment {
    options = checkOptions(options, READ_RULES);
    return new Alignment(readSequences(sequences, options));
  }

  /** Reads FASTA, PHYLIP, NEXUS, Clustal or Stockholm, and tells them apart by their content. */
  static parse(contents: FileContents, options: ReadOptions = {}): Alignment {
    options = checkOptions(options, READ_RULES);
    return new Alignment(readContents(contents, options));
  }

  /** As `parse`, but for FASTA only. */
  static fromFasta(fasta: FileContents, options: ReadOptions = {}): Alignment {
    options = checkOptions(options, READ_RULES);
    return new Alignment(readContents(fasta, { ...options, onlyFasta: true }));
  }

  /** As `parse`, but never holds more of a FASTA file than one chunk. */
  static async fromStream(
    stream: FastaStream,
    options: ReadOptions & { signal?: AbortSignal } = {},
  ): Promise<Alignment> {
    options = checkOptions(options, STREAM_RULES);
    return new Alignment(await readStream(stream, options));
  }

  /** Aligns each sequence to a reference, and gives an alignment with the reference's sites. */
  static async align(
    input: Unaligned,
    options: AlignOptions,
  ): Promise<{ alignment: Alignment; report: Placement[] }> {
    options = checkOptions(options, ALIGN_RULES, 'reference');
    const reference = readReference(options.reference, options);
    const { sequences, report } = await placeAll(
      await readUnaligned(input, options),
      reference,
      options,
    );
    return { alignment: new Alignment(sequences), report };
  }

  /** The sequences of several alignments, in order. No id may be in two of them. */
  static join(alignments: readonly Alignment[]): Alignment {
    const valid = Array.isArray(alignments) && alignments.every((one) => one instanceof Alignment);
    if (!valid || alignments.length === 0) {
      throw invalidArgument('alignments', 'an array of one or more alignments', alignments);
    }
    const parts = alignments.map((one, index) => ({
      name: `alignment ${index + 1}`,
      sequences: one.#sequences,
    }));
    checkDistinctIds(parts);
    return new Alignment(joinParts(parts));
  }

  /** For each sequence, the share of the alignment's sites at which it has A, C, G or T. */
  get coverage(): Float64Array {
    this.#coverage ??= coverageOf(this.#sequences);
    return this.#coverage;
  }

  /** Reasons to doubt the distances of these sequences. Clean data has none. */
  get warnings(): Warning[] {
    this.#warnings ??= this.check({});
    return this.#warnings;
  }

  /** Whether the constant sites seem to be left out, as in snippy's core.aln. Count SNPs in such data. */
  get onlyVariableSites(): boolean {
    return hasOnlyVariableSites(this.#sequences);
  }

  /** The warnings that apply when clusters are found with these options, which the command prints. */
  check(options: CheckOptions): Warning[] {
    options = checkOptions(options, THRESHOLDS_RULES);
    return [...checkThresholds(options), ...checkSequences(this.#sequences, options)].map(
      toWarning,
    );
  }

  /** The sites that add to the distance of two sequences. It heeds `metric` and `ambiguity`. */
  differences(source: string, target: string, options: MeasureOptions = {}): Difference[] {
    options = checkOptions(options, THRESHOLDS_RULES);
    return differencesOf(this.#sequences, [source, target], options);
  }

  /** The sequences with these ids, in this order. */
  select(ids: Iterable<string>): Alignment {
    return new Alignment(selectIds(this.#sequences, ids));
  }

  /** A new alignment, without poor samples or without some sites. */
  filter(options: FilterOptions): Alignment {
    options = checkOptions(options, FILTER_RULES);
    return new Alignment(filterTogether([this.#sequences], options)[0]!);
  }

  /** One line for each sequence, in upper case. */
  toFasta(): string {
    return toFasta(this.#sequences);
  }

  /** The distances of the pairs i < j, row by row; with `against`, of each query to each reference. */
  async matrix(options: DistanceOptions = {}): Promise<Float64Array> {
    options = checkOptions(options, JOB_RULES);
    return matrixOf(jobFor('matrix', this.#compared(options), options), options);
  }

  /** The pairs at or below the threshold, in the order of `matrix`, computed as they are read. */
  async *links(options: LinkOptions): AsyncGenerator<Link, void, undefined> {
    options = checkOptions(options, JOB_RULES, 'threshold');
    const job = jobFor('links', this.#compared(options), options);
    for await (const hits of runJob(job, options)) {
      for (let hit = 0; hit < hits.rows.length; hit++) {
        options.signal?.throwIfAborted();
        yield this.#link(hits, hit, options);
      }
    }
  }

  /** The ids that links connect, directly or through others. A sequence with no link is alone. */
  async clusters(options: ClusterOptions): Promise<string[][]> {
    options = checkOptions(options, JOB_RULES, 'threshold');
    return (await clustersOf(this.#compared(options), [options.threshold], options))[0]!;
  }

  /** What `clusters` returns for each threshold, in their order. It takes one pass for them all. */
  async clustersAt(options: ClustersAtOptions): Promise<string[][][]> {
    options = checkOptions(options, THRESHOLDS_RULES, 'thresholds');
    return clustersOf(this.#compared(options), options.thresholds, options);
  }

  /** For each sequence in turn, links to its `k` nearest, the nearest first and ties in input order. */
  async nearest(options: NearestOptions = {}): Promise<Link[]> {
    options = checkOptions(options, JOB_RULES);
    const job = jobFor('nearest', this.#compared(options), options);
    const most = ((job.end - job.start) / job.columns.count) * job.k;
    if (most > MAX_RESULTS) throw tooManyResults(most, MAX_RESULTS);
    const links: Link[] = [];
    for await (const hits of runJob(job, options)) {
      for (let hit = 0; hit < hits.rows.length; hit++) links.push(this.#link(hits, hit, options));
    }
    return links;
  }

  /** The neighbour-joining or UPGMA tree of the distances that `matrix` gives. */
  async tree(options: TreeOptions = {}): Promise<Tree> {
    options = checkOptions(options, TREE_RULES);
    return treeOf(this.#sequences, options);
  }

  /** The links of the minimum spanning tree, the shortest first. It needs no matrix. */
  async spanningTree(options: SpanningTreeOptions = {}): Promise<Link[]> {
    options = checkOptions(options, SPANNING_TREE_RULES);
    const hits = await spanningTreeOf(this.#sequences, options);
    return Array.from(hits.rows, (_, hit) => this.#link(hits, hit, options));
  }

  #compared({ against }: DistanceOptions): Compared {
    if (against === undefined) return [this.#sequences];
    if (!(against instanceof Alignment)) throw invalidArgument('against', 'an Alignment', against);
    return [this.#sequences, against.#sequences];
  }

  #link(
    { rows, columns, distances }: Hits,
    hit: number,
    { against = this }: DistanceOptions,
  ): Link {
    return {
      source: this.ids[rows[hit]!]!,
      target: against.ids[columns[hit]!]!,
      distance: distances[hit]!,
    };
  }
}
