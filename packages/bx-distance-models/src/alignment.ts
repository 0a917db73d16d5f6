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

export type DistanceOptions = DistanceOptionsOf<Alignment>;
export type LinkOptions = LinkOptionsOf<Alignment>;
export type ClusterOptions = ClusterOptionsOf<Alignment>;
export type ClustersAtOptions = ClustersAtOptionsOf<Alignment>;
export type NearestOptions = NearestOptionsOf<Alignment>;

/**
 * Aligned sequences, or the sites of a VCF.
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

  /** Takes sequences that are in memory already. */
  static from(sequences: Iterable<Sequence>, options: ReadOptions = {}): Alignment {
    options = checkOptions(options, READ_RULES);
    return new Alignment(readSequences(sequences, options));
  }

  /** Reads FASTA, PHYLIP, NEXUS, Clustal, Stockholm or VCF, and tells them apart by their content. */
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

  /** Aligns each sequence to a reference, and returns an alignment with the reference's sites. */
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
    return new Alignment(
      SampleSet.joinSamples(alignments, (set) => set instanceof Alignment, 'alignment'),
    );
  }

  /** The chromosomes that the records of a VCF name. Any other alignment has none. */
  get chromosomes(): string[] {
    return [...new Set(this.#sequences.chromosomes)];
  }

  /** Whether the constant sites seem to be left out, as in snippy's core.aln. Count SNPs in such data. */
  get onlyVariableSites(): boolean {
    return hasOnlyVariableSites(this.#sequences);
  }

  /**
   * Returns the sites that add to the distance of two sequences, according to `metric` and
   * `ambiguity`.
   */
  differences(source: string, target: string, options: MeasureOptions = {}): Difference[] {
    return differencesOf(
      this.#sequences,
      [source, target],
      checkOptions(options, THRESHOLDS_RULES),
    );
  }

  /** The sequences with these ids, in this order. */
  select(ids: Iterable<string>): Alignment {
    return new Alignment(selectIds(this.#sequences, ids));
  }

  /** A new alignment, without poor samples or without some sites. */
  filter(options: FilterOptions): Alignment {
    return new Alignment(
      filterTogether([this.#sequences], checkOptions(options, FILTER_RULES))[0]!,
    );
  }

  /** Returns FASTA text in upper case, with each sequence on one line. */
  toFasta(): string {
    return toFasta(this.#sequences);
  }
}
