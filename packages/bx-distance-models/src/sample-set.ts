import { checkLoci } from './alleles/join.ts';
import { clustersOf } from './analysis/clusters.ts';
import { jobFor, matrixOf } from './analysis/distances.ts';
import type { Compared } from './analysis/distances.ts';
import { spanningTreeOf } from './analysis/spanning-tree.ts';
import { treeOf } from './analysis/tree.ts';
import { runJob } from './compute/schedule.ts';
import type { Samples } from './input/samples.ts';
import type { Hits } from './kernel/hits.ts';
import { MAX_RESULTS } from './limits.ts';
import { emptyInput, invalidArgument, toWarning, tooManyResults } from './messages.ts';
import {
  JOB_RULES,
  SPANNING_TREE_RULES,
  THRESHOLDS_RULES,
  TREE_RULES,
  checkOptions,
} from './options.ts';
import type { Rules } from './options.ts';
import { checkDistinctIds, joinParts } from './sequences/join.ts';
import { measureFor } from './sequences/measure.ts';
import { checkSequences, checkThresholds, coverageOf } from './sequences/quality.ts';
import type { Tree } from './trees/tree.ts';
import type {
  CheckOptions,
  Link,
  MeasureOptions,
  SearchOptions,
  SpanningTreeOptions,
  TreeOptions,
  Warning,
} from './types.ts';

interface Against<Self> {
  /** References. Each sample is compared with these, and not with its own set. */
  against?: Self;
}

interface Threshold {
  /** The largest distance that is a link. */
  threshold: number;
}

export interface DistanceOptionsOf<Self> extends MeasureOptions, Against<Self> {}
export interface LinkOptionsOf<Self> extends DistanceOptionsOf<Self>, Threshold {}
export interface NearestOptionsOf<Self> extends SearchOptions, Against<Self> {}
export type ClusterOptionsOf<Self> = Omit<LinkOptionsOf<Self>, 'shard'>;

export interface ClustersAtOptionsOf<Self> extends Omit<DistanceOptionsOf<Self>, 'shard'> {
  /** The thresholds at which to find clusters, in any order. */
  thresholds: readonly number[];
}

/** The jobs that `Alignment` and `Profiles` share. There is nothing to free. */
export abstract class SampleSet<Self extends SampleSet<Self>> {
  /** The ids of the samples, in input order. */
  readonly ids: readonly string[];
  readonly #samples: Samples;
  #coverage: Float64Array | undefined;
  #warnings: Warning[] | undefined;

  /** @internal */
  protected constructor(samples: Samples) {
    if (samples.ids.length === 0) throw emptyInput();
    this.ids = Object.freeze(samples.ids);
    this.#samples = samples;
  }

  /** @internal */
  protected static joinSamples(
    sets: unknown,
    isValid: (set: unknown) => boolean,
    noun: string,
  ): Samples {
    if (!Array.isArray(sets) || sets.length === 0 || !sets.every(isValid)) {
      throw invalidArgument('The argument of join', `an array of one or more ${noun}s`, sets);
    }
    const parts = sets.map((set, index) => ({
      name: `${noun} ${index + 1}`,
      sequences: set.#samples,
    }));
    checkDistinctIds(parts);
    return joinParts(parts);
  }

  /** For each sample, the share of sites at which it has A, C, G or T, or of loci that are called. */
  get coverage(): Float64Array {
    this.#coverage ??= coverageOf(this.#samples);
    return this.#coverage;
  }

  /** Warnings that the distances of these samples may be unreliable. Clean data has none. */
  get warnings(): Warning[] {
    this.#warnings ??= this.check({});
    return this.#warnings;
  }

  /** The warnings that apply when clusters are found with these options, which the command prints. */
  check(options: CheckOptions & Against<Self>): Warning[] {
    options = this.#checked(options, THRESHOLDS_RULES);
    const sets = this.#compared(options).filter((samples) => samples !== undefined);
    return [
      ...checkThresholds(options),
      ...sets.flatMap((samples) => checkSequences(samples, options)),
      ...checkLoci(sets, ['The table of queries', 'The table of references']),
    ].map(toWarning);
  }

  /** The distances of the pairs i < j, row by row; with `against`, of each query to each reference. */
  async matrix(options: DistanceOptionsOf<Self> = {}): Promise<Float64Array> {
    options = this.#checked(options, JOB_RULES);
    return matrixOf(jobFor('matrix', this.#compared(options), options), options);
  }

  /** The pairs at or below the threshold, in the order of `matrix`, computed as they are read. */
  async *links(options: LinkOptionsOf<Self>): AsyncGenerator<Link, void, undefined> {
    options = this.#checked(options, JOB_RULES, 'threshold');
    const job = jobFor('links', this.#compared(options), options);
    for await (const hits of runJob(job, options)) {
      for (let hit = 0; hit < hits.rows.length; hit++) {
        options.signal?.throwIfAborted();
        yield this.#link(hits, hit, options.against);
      }
    }
  }

  /**
   * Groups the ids that links connect, directly or through other samples. A sample with no link is
   * a cluster of one.
   */
  async clusters(options: ClusterOptionsOf<Self>): Promise<string[][]> {
    options = this.#checked(options, JOB_RULES, 'threshold');
    return (await clustersOf(this.#compared(options), [options.threshold], options))[0]!;
  }

  /**
   * What `clusters` returns for each threshold, in their order. It takes one pass for them all.
   *
   * @example
   * ```js
   * import { Alignment } from 'bx-distance-models';
   *
   * const alignment = Alignment.parse('>a\nAAAA\n>b\nAAAC\n>c\nAGGC');
   * const [close, wide] = await alignment.clustersAt({ metric: 'snps', thresholds: [1, 2] });
   * console.log(close.length, wide.length); // → 2 1
   * ```
   */
  async clustersAt(options: ClustersAtOptionsOf<Self>): Promise<string[][][]> {
    options = this.#checked(options, THRESHOLDS_RULES, 'thresholds');
    return clustersOf(this.#compared(options), options.thresholds, options);
  }

  /** For each sample in turn, links to its `k` nearest, the nearest first and ties in input order. */
  async nearest(options: NearestOptionsOf<Self> = {}): Promise<Link[]> {
    options = this.#checked(options, JOB_RULES);
    const job = jobFor('nearest', this.#compared(options), options);
    const most = ((job.end - job.start) / job.columns.count) * job.k;
    if (most > MAX_RESULTS) throw tooManyResults(most, MAX_RESULTS);
    const links: Link[] = [];
    for await (const hits of runJob(job, options)) {
      for (let hit = 0; hit < hits.rows.length; hit++) {
        links.push(this.#link(hits, hit, options.against));
      }
    }
    return links;
  }

  /** The neighbour-joining or UPGMA tree of the distances that `matrix` returns. */
  async tree(options: TreeOptions = {}): Promise<Tree> {
    return treeOf(this.#samples, this.#checked(options, TREE_RULES));
  }

  /** The links of the minimum spanning tree, the shortest first. It needs no matrix. */
  async spanningTree(options: SpanningTreeOptions = {}): Promise<Link[]> {
    const hits = await spanningTreeOf(this.#samples, this.#checked(options, SPANNING_TREE_RULES));
    return Array.from(hits.rows, (_, hit) => this.#link(hits, hit));
  }

  #checked<Options extends MeasureOptions>(
    options: Options,
    rules: Rules,
    required?: string,
  ): Options {
    return measureFor(this.#samples, checkOptions(options, rules, required));
  }

  #compared({ against }: Against<Self>): Compared {
    if (against === undefined) return [this.#samples];
    if (Object(against).constructor !== this.constructor) {
      throw invalidArgument('against', this.#samples.scheme ? 'Profiles' : 'an Alignment', against);
    }
    return [this.#samples, against.#samples];
  }

  #link({ rows, columns, distances }: Hits, hit: number, against?: Self): Link {
    return {
      source: this.ids[rows[hit]!]!,
      target: (against ?? this).ids[columns[hit]!]!,
      distance: distances[hit]!,
    };
  }
}
