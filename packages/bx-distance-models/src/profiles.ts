import { alleleReader } from './alleles/read-table.ts';
import { readAll, readChunks } from './input/read.ts';
import type { Samples } from './input/samples.ts';
import {
  PROFILE_FILTER_RULES,
  PROFILE_RULES,
  PROFILE_STREAM_RULES,
  checkOptions,
} from './options.ts';
import { SampleSet } from './sample-set.ts';
import { alleleDifferencesOf } from './sequences/differences.ts';
import { filterTogether, selectIds } from './sequences/filter.ts';
import type {
  AlleleDifference,
  FastaStream,
  FileContents,
  FilterOptions,
  ProfileReadOptions,
} from './types.ts';

/**
 * A set of allele profiles, such as cgMLST results. The distance between two profiles is the number
 * of loci at which both have a call and the calls differ.
 *
 * @example
 * ```js
 * import { Profiles } from 'bx-distance-models';
 *
 * const profiles = Profiles.parse('FILE,abc,bgl,cat\nx,1,INF-2,LNF\ny,7,2,3');
 * console.log((await profiles.matrix()).join()); // → 1
 * ```
 */
export class Profiles extends SampleSet<Profiles> {
  /** The names of the loci, in the order of the table's columns. */
  readonly loci: readonly string[];
  readonly #profiles: Samples;

  private constructor(profiles: Samples) {
    super(profiles);
    this.loci = Object.freeze(profiles.scheme!.loci);
    this.#profiles = profiles;
  }

  /**
   * Reads the text or bytes of a CSV or TSV table, which may be gzipped. The first column contains
   * the ids, and every row below the header is a sample. Throws a `DistanceError` that names the
   * line if the table is malformed, or is a distance matrix or a list of clusters.
   */
  static parse(contents: FileContents, options: ProfileReadOptions = {}): Profiles {
    options = checkOptions(options, PROFILE_RULES);
    return new Profiles(readAll(contents, (kernel) => alleleReader(kernel, options)));
  }

  /**
   * Like `parse`, but reads a stream or a `File` piece by piece, and rejects instead of throwing.
   */
  static async fromStream(
    stream: FastaStream,
    options: ProfileReadOptions & { signal?: AbortSignal } = {},
  ): Promise<Profiles> {
    options = checkOptions(options, PROFILE_STREAM_RULES);
    return new Profiles(
      await readChunks(stream, options.signal, (kernel) => alleleReader(kernel, options)),
    );
  }

  /**
   * Combines several tables into one, in order. Loci are matched by name. Throws a `DistanceError`
   * if an id appears in two tables, or if a table shares no locus with the earlier ones.
   */
  static join(tables: readonly Profiles[]): Profiles {
    return new Profiles(SampleSet.joinSamples(tables, (set) => set instanceof Profiles, 'table'));
  }

  /** Lists the loci at which two profiles differ. Throws a `DistanceError` for an unknown id. */
  differences(source: string, target: string): AlleleDifference[] {
    return alleleDifferencesOf(this.#profiles, [source, target]);
  }

  /**
   * Returns a new set of the profiles with these ids, in this order. Throws a `DistanceError` if
   * the list is empty, or has an unknown or repeated id.
   */
  select(ids: Iterable<string>): Profiles {
    return new Profiles(selectIds(this.#profiles, ids));
  }

  /**
   * Returns a new set without the profiles whose `coverage` is below `minCoverage`. Throws a
   * `DistanceError` if none would be left.
   */
  filter(options: Pick<FilterOptions, 'minCoverage'>): Profiles {
    return new Profiles(
      filterTogether([this.#profiles], checkOptions(options, PROFILE_FILTER_RULES))[0]!,
    );
  }
}
