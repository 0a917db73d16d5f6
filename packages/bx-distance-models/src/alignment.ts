import { Components } from './components.ts';
import type { BandResult, Job } from './compute/job.ts';
import { createJob } from './compute/plan.ts';
import { runJob } from './compute/schedule.ts';
import {
  emptyInput,
  invalidArgument,
  matrixTooLarge,
  shardedClusters,
  tooManyResults,
  unequalAlignments,
} from './errors.ts';
import { memoryBudget } from './host.ts';
import type { Sequences } from './input/builder.ts';
import { createReader, readStream } from './input/read.ts';
import { readSequences } from './input/text.ts';
import { MAX_RESULTS } from './limits.ts';
import { checkOptions } from './options.ts';
import { packRecords, recordAt } from './packed.ts';
import type {
  ClusterOptions,
  DistanceOptions,
  FastaStream,
  Link,
  LinkOptions,
  NearestOptions,
  ReadOptions,
  Sequence,
} from './types.ts';

/** Aligned sequences, packed once at half a byte a site. There is nothing to free. */
export class Alignment {
  /** In input order. */
  readonly ids: readonly string[];
  /** The length of the sequences, or of the longest one if they were read with `truncate`. */
  readonly sites: number;
  readonly #sequences: Sequences;

  private constructor(sequences: Sequences) {
    if (sequences.ids.length === 0) throw emptyInput();
    this.ids = Object.freeze(sequences.ids);
    this.sites = sequences.sites;
    this.#sequences = sequences;
  }

  static from(sequences: Iterable<Sequence>, { truncate }: ReadOptions = {}): Alignment {
    return new Alignment(readSequences(sequences, { truncate }));
  }

  /** Reads FASTA text, or a file's bytes, which may be gzipped. An id is the whole header line. */
  static fromFasta(fasta: string | Uint8Array | ArrayBuffer, options: ReadOptions = {}): Alignment {
    const reader = createReader(options);
    reader.write(fasta);
    return new Alignment(reader.end());
  }

  /** As `fromFasta`, but never holds more of the file than one chunk. */
  static async fromStream(
    stream: FastaStream,
    options: ReadOptions & { signal?: AbortSignal } = {},
  ): Promise<Alignment> {
    return new Alignment(await readStream(stream, options));
  }

  /** The sequences with these ids, in this order. */
  select(ids: Iterable<string>): Alignment {
    const { packed } = this.#sequences;
    const unused = new Map(this.ids.map((id, index) => [id, index]));
    const chosen = [...ids];
    const records = chosen.map((id) => {
      const index = unused.get(id);
      if (!unused.delete(id))
        throw invalidArgument('Each id', 'in the alignment, and given once', id);
      return recordAt(packed, index!);
    });
    return new Alignment({
      ...this.#sequences,
      ids: chosen,
      packed: packRecords(records, packed.blocks),
    });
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
    checkOptions(options, kind === 'links' ? 'threshold' : undefined);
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
