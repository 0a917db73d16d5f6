import { readContents, readStream } from './input/read.ts';
import type { Samples } from './input/samples.ts';
import { readSequences } from './input/text.ts';
import { readReference, readUnaligned } from './input/unaligned.ts';
import type { Unaligned } from './input/unaligned.ts';
import {
  ALIGN_RULES,
  FILTER_RULES,
  READ_RULES,
  STREAM_RULES,
  THRESHOLDS_RULES,
  checkOptions,
} from './options.ts';
import { SampleSet } from './sample-set.ts';
import type {
  ClusterOptionsOf,
  ClustersAtOptionsOf,
  DistanceOptionsOf,
  LinkOptionsOf,
  NearestOptionsOf,
} from './sample-set.ts';
import { hasOnlyVariableSites } from './sequences/columns.ts';
import { differencesOf } from './sequences/differences.ts';
import { filterTogether, selectIds } from './sequences/filter.ts';
import { placeAll } from './sequences/place.ts';
import { toFasta } from './sequences/spell.ts';
import type {
  AlignOptions,
  Difference,
  FastaStream,
  FileContents,
  FilterOptions,
  MeasureOptions,
  Placement,
  ReadOptions,
  Sequence,
} from './types.ts';

/** The options of `matrix`. */
export type DistanceOptions = DistanceOptionsOf<Alignment>;
/** The options of `links`. */
export type LinkOptions = LinkOptionsOf<Alignment>;
/** The options of `clusters`. */
export type ClusterOptions = ClusterOptionsOf<Alignment>;
/** The options of `clustersAt`. */
export type ClustersAtOptions = ClustersAtOptionsOf<Alignment>;
/** The options of `nearest`. */
export type NearestOptions = NearestOptionsOf<Alignment>;

/**
 * A set of aligned sequences, or the sites of a VCF. Create one with `parse`, `fromStream`, `from`
 * or `align`. An alignment never changes, and you do not need to free it.
 *
 * @example
 * ```js
 * import { Alignment } from 'bx-distance-models';
 *
 * const alignment = Alignment.parse('>a\nACGT\n>b\nACGA\n>c\nTTTT');
 * console.log(await alignment.clusters({ metric: 'snps', threshold: 1 })); // → [ [ 'a', 'b' ], [ 'c' ] ]
 * ```
 */
export class Alignment extends SampleSet<Alignment> {
  /** The length of the sequences, or of the longest one if they were read with `truncate`. */
  readonly sites: number;
  readonly #sequences: Samples;

  private constructor(sequences: Samples) {
    super(sequences);
    this.sites = sequences.sites;
    this.#sequences = sequences;
  }

  /**
   * Creates an alignment from `{ id, seq }` records. Throws a `DistanceError` if there are none, or
   * for an invalid character, a repeated id or unequal lengths.
   */
  static from(sequences: Iterable<Sequence>, options: ReadOptions = {}): Alignment {
    options = checkOptions(options, READ_RULES);
    return new Alignment(readSequences(sequences, options));
  }

  /**
   * Reads the text or bytes of a FASTA, PHYLIP, NEXUS, Clustal, Stockholm or VCF file, which may be
   * gzipped. The format is detected from the content. Throws a `DistanceError` that names the line
   * if the file is malformed.
   */
  static parse(contents: FileContents, options: ReadOptions = {}): Alignment {
    options = checkOptions(options, READ_RULES);
    return new Alignment(readContents(contents, options));
  }

  /** Like `parse`, but throws a `DistanceError` for any format other than FASTA. */
  static fromFasta(fasta: FileContents, options: ReadOptions = {}): Alignment {
    options = checkOptions(options, READ_RULES);
    return new Alignment(readContents(fasta, { ...options, onlyFasta: true }));
  }

  /**
   * Like `parse`, but reads a stream or a `File`, and rejects instead of throwing. Use it for a
   * large FASTA file, whose text is then never in memory all at once.
   *
   * @example
   * ```js
   * import { Alignment } from 'bx-distance-models';
   *
   * const alignment = await Alignment.fromStream(new Blob(['>a\nACGT\n>b\nACGA']));
   * console.log(alignment.ids, alignment.sites); // → [ 'a', 'b' ] 4
   * ```
   */
  static async fromStream(
    stream: FastaStream,
    options: ReadOptions & { signal?: AbortSignal } = {},
  ): Promise<Alignment> {
    options = checkOptions(options, STREAM_RULES);
    return new Alignment(await readStream(stream, options));
  }

  /**
   * Aligns each sequence to a reference. The new alignment has the reference's sites, so insertions
   * are dropped. A sequence that cannot be aligned is left out, and appears in `warnings`. Rejects
   * with a `DistanceError` if the input is malformed, or if no sequence can be aligned.
   *
   * @example
   * ```js
   * import { Alignment } from 'bx-distance-models';
   *
   * const reference = 'CCTCAGATCACTCTTTGGCAACGA';
   * const { alignment } = await Alignment.align('>a\nAGATCACTCTTTGGCAACGA', { reference });
   * console.log(alignment.toFasta().split('\n')[1]); // → ----AGATCACTCTTTGGCAACGA
   * ```
   */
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

  /**
   * Combines several alignments into one, in order. Throws a `DistanceError` if an id appears in
   * two of them, or if their sites do not match.
   */
  static join(alignments: readonly Alignment[]): Alignment {
    return new Alignment(
      SampleSet.joinSamples(alignments, (set) => set instanceof Alignment, 'alignment'),
    );
  }

  /** The names of the chromosomes in a VCF. For any other format, this is empty. */
  get chromosomes(): string[] {
    return [...new Set(this.#sequences.chromosomes)];
  }

  /**
   * True if the alignment seems to contain only variable sites, as snippy's core.aln does. A
   * distance per site is meaningless for such data, so use `metric: 'snps'`.
   */
  get onlyVariableSites(): boolean {
    return hasOnlyVariableSites(this.#sequences);
  }

  /**
   * Lists the sites that contribute to the distance between two sequences, given `metric` and
   * `ambiguity`. Throws a `DistanceError` for an unknown id.
   */
  differences(source: string, target: string, options: MeasureOptions = {}): Difference[] {
    return differencesOf(
      this.#sequences,
      [source, target],
      checkOptions(options, THRESHOLDS_RULES),
    );
  }

  /**
   * Returns a new alignment of the sequences with these ids, in this order. Throws a
   * `DistanceError` if the list is empty, or has an unknown or repeated id.
   */
  select(ids: Iterable<string>): Alignment {
    return new Alignment(selectIds(this.#sequences, ids));
  }

  /**
   * Returns a new alignment without poor samples, or without some sites. Throws a `DistanceError`
   * if no sequence or no site would be left, or if the mask does not fit the alignment.
   *
   * @example
   * ```js
   * import { Alignment } from 'bx-distance-models';
   *
   * const alignment = Alignment.parse('>a\nACGT\n>b\nACGA\n>failed\nNNNT');
   * console.log(alignment.filter({ minCoverage: 0.9 }).ids); // → [ 'a', 'b' ]
   * ```
   */
  filter(options: FilterOptions): Alignment {
    return new Alignment(
      filterTogether([this.#sequences], checkOptions(options, FILTER_RULES))[0]!,
    );
  }

  /**
   * Returns FASTA text in upper case, with each sequence on one line. Throws a `DistanceError` if
   * the text would exceed 500 MB.
   */
  toFasta(): string {
    return toFasta(this.#sequences);
  }
}
