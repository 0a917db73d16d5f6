import { clustersOf, jobFor, matrixOf } from './analysis/distances.ts';
import type { Compared } from './analysis/distances.ts';
import { spanningTreeOf } from './analysis/spanning-tree.ts';
import { treeOf } from './analysis/tree.ts';
import type { Hits } from './compute/job.ts';
import { runJob } from './compute/schedule.ts';
import type { Sequences } from './input/builder.ts';
import { readContents, readStream } from './input/read.ts';
import { readSequences } from './input/text.ts';
import { readReference, readUnaligned } from './input/unaligned.ts';
import type { Unaligned } from './input/unaligned.ts';
import { MAX_RESULTS } from './limits.ts';
import { emptyInput, invalidArgument, tooManyResults } from './messages.ts';
import {
  ALIGN_RULES,
  FILTER_RULES,
  JOB_RULES,
  READ_RULES,
  SPANNING_TREE_RULES,
  STREAM_RULES,
  TREE_RULES,
  checkOptions,
} from './options.ts';
import { filterTogether, selectRows } from './sequences/filter.ts';
import { placeAll } from './sequences/place.ts';
import { coverageOf, warningsOf } from './sequences/quality.ts';
import { toFasta } from './sequences/spell.ts';
import type { Tree } from './trees/tree.ts';
import type {
  AlignOptions,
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

  /** For each sequence, the share of the alignment's sites at which it has A, C, G or T. */
  get coverage(): Float64Array {
    this.#coverage ??= coverageOf(this.#sequences);
    return this.#coverage;
  }

  /** Reasons to doubt the distances of these sequences. Clean data has none. */
  get warnings(): Warning[] {
    this.#warnings ??= warningsOf(this.#sequences);
    return this.#warnings;
  }

  /** The sequences with these ids, in this order. */
  select(ids: Iterable<string>): Alignment {
    const unused = new Map(this.ids.map((id, index) => [id, index]));
    const indices = [...ids].map((id) => {
      const index = unused.get(id);
      if (!unused.delete(id)) {
        throw invalidArgument('Each id', 'in the alignment, and given once', id);
      }
      return index!;
    });
    return new Alignment(selectRows(this.#sequences, indices));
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
    return clustersOf(this.#compared(options), options);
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
