import { Components } from './components.ts';
import type { BandResult, Job } from './compute/job.ts';
import { createJob } from './compute/plan.ts';
import { runJob } from './compute/schedule.ts';
import { memoryBudget } from './host.ts';
import type { Sequences } from './input/builder.ts';
import { readContents, readStream } from './input/read.ts';
import { readSequences } from './input/text.ts';
import { readReference, readUnaligned } from './input/unaligned.ts';
import type { Unaligned } from './input/unaligned.ts';
import { MAX_RESULTS } from './limits.ts';
import {
  emptyInput,
  invalidArgument,
  matrixTooLarge,
  shardedClusters,
  thresholdInMatrix,
  tooManyResults,
  unequalAlignments,
} from './messages.ts';
import {
  ALIGN_RULES,
  FILTER_RULES,
  READ_RULES,
  STREAM_RULES,
  checkJobOptions,
  checkOptions,
} from './options.ts';
import { filterTogether, selectRows } from './sequences/filter.ts';
import { placeAll } from './sequences/place.ts';
import { coverageOf, warningsOf } from './sequences/quality.ts';
import { toFasta } from './sequences/spell.ts';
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

/** For the command, which filters two alignments together. Not exported from the package. */
export let wrapSequences: (sequences: Sequences) => Alignment;

/** Aligned sequences, packed once at half a byte a site. There is nothing to free. */
export class Alignment {
  /** In input order. */
  readonly ids: readonly string[];
  /** The length of the sequences, or of the longest one if they were read with `truncate`. */
  readonly sites: number;
  readonly #sequences: Sequences;
  #coverage: Float64Array | undefined;
  #warnings: Warning[] | undefined;

  static {
    wrapSequences = (sequences) => new Alignment(sequences);
  }

  private constructor(sequences: Sequences) {
    if (sequences.ids.length === 0) throw emptyInput();
    this.ids = Object.freeze(sequences.ids);
    this.sites = sequences.sites;
    this.#sequences = sequences;
  }

  static from(sequences: Iterable<Sequence>, options: ReadOptions = {}): Alignment {
    checkOptions(options, READ_RULES);
    return new Alignment(readSequences(sequences, options));
  }

  /** Reads FASTA, PHYLIP, NEXUS, Clustal or Stockholm, and tells them apart by their content. */
  static parse(contents: FileContents, options: ReadOptions = {}): Alignment {
    checkOptions(options, READ_RULES);
    return new Alignment(readContents(contents, options));
  }

  /** As `parse`, but for FASTA only. */
  static fromFasta(fasta: FileContents, options: ReadOptions = {}): Alignment {
    checkOptions(options, READ_RULES);
    return new Alignment(readContents(fasta, { ...options, onlyFasta: true }));
  }

  /** As `parse`, but never holds more of a FASTA file than one chunk. */
  static async fromStream(
    stream: FastaStream,
    options: ReadOptions & { signal?: AbortSignal } = {},
  ): Promise<Alignment> {
    checkOptions(options, STREAM_RULES);
    return new Alignment(await readStream(stream, options));
  }

  /** Aligns each sequence to a reference, and gives an alignment with the reference's sites. */
  static async align(
    input: Unaligned,
    options: AlignOptions,
  ): Promise<{ alignment: Alignment; report: Placement[] }> {
    checkOptions(options, ALIGN_RULES, 'reference');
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
      if (!unused.delete(id))
        throw invalidArgument('Each id', 'in the alignment, and given once', id);
      return index!;
    });
    return new Alignment(selectRows(this.#sequences, indices));
  }

  /** A new alignment, without poor samples or without some sites. */
  filter(options: FilterOptions): Alignment {
    checkOptions(options, FILTER_RULES);
    return new Alignment(filterTogether([this.#sequences], options)[0]!);
  }

  /** One line for each sequence, in upper case. */
  toFasta(): string {
    return toFasta(this.#sequences);
  }

  /** The distances of the pairs i < j, row by row; with `against`, of each query to each reference. */
  async matrix(options: DistanceOptions = {}): Promise<Float64Array> {
    const job = this.#job('matrix', options);
    const matrix = allocateMatrix(job.end - job.start);
    const bands = runJob(job, options, matrix);
    while (!(await bands.next()).done);
    return matrix;
  }

  /** The pairs at or below the threshold, in the order of `matrix`, computed as they are read. */
  async *links(options: LinkOptions): AsyncGenerator<Link, void, undefined> {
    for await (const hits of runJob(this.#job('links', options), options)) {
      for (let hit = 0; hit < hits.rows.length; hit++) {
        options.signal?.throwIfAborted();
        yield this.#link(hits, hit, options);
      }
    }
  }

  /** The ids that links connect, directly or through others. A sequence with no link is alone. */
  async clusters(options: ClusterOptions): Promise<string[][]> {
    const job = this.#job('links', options);
    if ((options as LinkOptions).shard !== undefined) throw shardedClusters();
    const components = new Components();
    const sources = this.ids.map((id) => components.node(id));
    const targets = options.against?.ids.map((id) => components.node(id)) ?? sources;
    for await (const { rows, columns } of runJob(job, options)) {
      for (let hit = 0; hit < rows.length; hit++) {
        components.join(sources[rows[hit]!]!, targets[columns[hit]!]!);
      }
    }
    return components.list();
  }

  /** For each sequence in turn, links to its `k` nearest, the nearest first and ties in input order. */
  async nearest(options: NearestOptions = {}): Promise<Link[]> {
    const job = this.#job('nearest', options);
    const most = ((job.end - job.start) / job.columns.count) * job.k;
    if (most > MAX_RESULTS) throw tooManyResults(most, MAX_RESULTS);
    const links: Link[] = [];
    for await (const hits of runJob(job, options)) {
      for (let hit = 0; hit < hits.rows.length; hit++) links.push(this.#link(hits, hit, options));
    }
    return links;
  }

  #job(kind: Job['kind'], options: NearestOptions): Job {
    checkJobOptions(options, kind === 'links' ? 'threshold' : undefined);
    if (kind === 'matrix' && options.threshold !== undefined) throw thresholdInMatrix();
    const { against } = options;
    const queries = this.#sequences;
    if (against === undefined) return createJob(kind, queries.packed, undefined, options);
    if (!(against instanceof Alignment)) throw invalidArgument('against', 'an Alignment', against);
    const references = against.#sequences;
    if (queries.sites !== references.sites && !queries.truncate && !references.truncate) {
      throw unequalAlignments(queries.sites, references.sites);
    }
    return createJob(kind, queries.packed, references.packed, options);
  }

  #link(
    { rows, columns, distances }: BandResult,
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

function allocateMatrix(pairs: number): Float64Array {
  // The system may grant more memory than it has, and kill the process when it is used.
  if (8 * pairs > memoryBudget()) throw matrixTooLarge(pairs);
  try {
    return new Float64Array(pairs);
  } catch {
    throw matrixTooLarge(pairs);
  }
}
