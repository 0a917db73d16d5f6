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
  /**
   * A set of reference samples. Each sample is then compared with these, instead of with the other
   * samples of its own set.
   */
  against?: Self;
}

interface Threshold {
  /** Two samples are linked if their distance is at or below this. */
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

/**
 * The methods that `Alignment` and `Profiles` share. For an invalid option, each of them throws or
 * rejects with a `DistanceError`.
 */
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

  /**
   * Each sample's coverage, from 0 to 1. For a sequence it is the share of sites with A, C, G or T.
   * For an allele profile it is the share of loci with a call.
   */
  get coverage(): Float64Array {
    this.#coverage ??= coverageOf(this.#samples);
    return this.#coverage;
  }

  /**
   * Warnings about samples whose distances may be unreliable. The library never prints them, so
   * show them to your user.
   */
  get warnings(): Warning[] {
    this.#warnings ??= this.check({});
    return this.#warnings;
  }

  /**
   * Returns the warnings that the command would print when it clusters with these options. They
   * include checks of the options themselves, such as a threshold that is far too high. Throws a
   * `DistanceError` for an invalid option.
   */
  check(options: CheckOptions & Against<Self>): Warning[] {
    options = this.#checked(options, THRESHOLDS_RULES);
    const sets = this.#compared(options).filter((samples) => samples !== undefined);
    return [
      ...checkThresholds(options),
      ...sets.flatMap((samples) => checkSequences(samples, options)),
      ...checkLoci(sets, ['The table of queries', 'The table of references']),
    ].map(toWarning);
  }

  /**
   * Returns the distance of every pair i < j, row by row. With `against`, each row has one sample's
   * distances to all the references. Rejects with a `DistanceError` for an invalid option, or if
   * the result, at 8 bytes a pair, would not fit in memory.
   *
   * @example
   * ```js
   * import { Alignment } from 'bx-distance-models';
   *
   * const alignment = Alignment.parse('>a\nAAAA\n>b\nAAAC\n>c\nAGGC');
   * const [ab, ac, bc] = await alignment.matrix({ metric: 'snps' });
   * console.log(ab, ac, bc); // → 1 3 2
   * ```
   */
  async matrix(options: DistanceOptionsOf<Self> = {}): Promise<Float64Array> {
    options = this.#checked(options, JOB_RULES);
    return matrixOf(jobFor('matrix', this.#compared(options), options), options);
  }

  /**
   * Yields the pairs at or below the threshold, in the order of `matrix`. They are computed as you
   * iterate, so no matrix is stored. For an invalid option, the first step of the iteration rejects
   * with a `DistanceError`.
   *
   * @example
   * ```js
   * import { Alignment } from 'bx-distance-models';
   *
   * const alignment = Alignment.parse('>a\nAAAA\n>b\nAAAC\n>c\nAGGC');
   * for await (const link of alignment.links({ metric: 'snps', threshold: 1 })) {
   *   console.log(link); // → { source: 'a', target: 'b', distance: 1 }
   * }
   * ```
   */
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
   * Returns the ids of each cluster. A cluster is a group of samples that are linked directly or
   * through other samples (single linkage). A sample with no link is a cluster of one. Rejects with
   * a `DistanceError` for an invalid option.
   */
  async clusters(options: ClusterOptionsOf<Self>): Promise<string[][]> {
    options = this.#checked(options, JOB_RULES, 'threshold');
    return (await clustersOf(this.#compared(options), [options.threshold], options))[0]!;
  }

  /**
   * Like `clusters`, but for several thresholds in one pass. Returns one result for each threshold,
   * in the order of `thresholds`.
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

  /**
   * Returns links from each sample to its `k` nearest neighbours, the nearest first. In a tie, the
   * earlier sample wins. Rejects with a `DistanceError` for an invalid option, or if there could be
   * more than 20 million links.
   */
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

  /**
   * Builds a neighbour-joining or UPGMA tree. Rejects with a `DistanceError` if a pair has no finite
   * distance, or if the matrix would not fit in memory.
   *
   * @example
   * ```js
   * import { Alignment } from 'bx-distance-models';
   *
   * const alignment = Alignment.parse('>a\nAAAA\n>b\nAAAC\n>c\nAGGC');
   * console.log((await alignment.tree({ metric: 'snps' })).toNewick()); // → (a:1,b:0,c:2);
   * ```
   */
  async tree(options: TreeOptions = {}): Promise<Tree> {
    return treeOf(this.#samples, this.#checked(options, TREE_RULES));
  }

  /**
   * Returns the links of the minimum spanning tree, the shortest first. It stores no matrix.
   * Rejects with a `DistanceError` if the finite distances do not connect all the samples.
   */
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
