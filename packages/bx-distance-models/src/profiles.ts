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
 * Allele profiles, as of cgMLST. The distance of two is the number of loci at which both have a
 * call and the calls differ.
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

  /** Reads a table with the ids in its first column, and a column for each locus. */
  static parse(contents: FileContents, options: ProfileReadOptions = {}): Profiles {
    options = checkOptions(options, PROFILE_RULES);
    return new Profiles(readAll(contents, (kernel) => alleleReader(kernel, options)));
  }

  /** As `parse`, but never holds the whole file. */
  static async fromStream(
    stream: FastaStream,
    options: ProfileReadOptions & { signal?: AbortSignal } = {},
  ): Promise<Profiles> {
    options = checkOptions(options, PROFILE_STREAM_RULES);
    return new Profiles(
      await readChunks(stream, options.signal, (kernel) => alleleReader(kernel, options)),
    );
  }

  /** The profiles of several tables, in order. Loci are matched by name. No id may be in two tables. */
  static join(tables: readonly Profiles[]): Profiles {
    return new Profiles(SampleSet.joinSamples(tables, (set) => set instanceof Profiles, 'table'));
  }

  /** The loci that add to the distance of two profiles. */
  differences(source: string, target: string): AlleleDifference[] {
    return alleleDifferencesOf(this.#profiles, [source, target]);
  }

  /** The profiles with these ids, in this order. */
  select(ids: Iterable<string>): Profiles {
    return new Profiles(selectIds(this.#profiles, ids));
  }

  /** A new set, without poor samples. */
  filter(options: Pick<FilterOptions, 'minCoverage'>): Profiles {
    return new Profiles(
      filterTogether([this.#profiles], checkOptions(options, PROFILE_FILTER_RULES))[0]!,
    );
  }
}
