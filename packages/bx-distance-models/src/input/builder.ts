import type { Place } from '../errors.ts';
import { memoryBudget } from '../host.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { Scanner } from '../kernel/scanner.ts';
import { MAX_SEQUENCES, MAX_UNALIGNED_SITES } from '../limits.ts';
import { duplicateId, tooLong, tooManySequences, unequalLengths } from '../messages.ts';
import { blocksFor, recordBytes } from '../store/record.ts';
import { StoreBuilder } from '../storing/store-builder.ts';
import type { ReadOptions } from '../types.ts';
import { isProtein } from './protein.ts';
import type { Samples } from './samples.ts';

export interface BuildOptions extends ReadOptions {
  repeatIds?: boolean;
  /** Set if the sequences have not been aligned yet, so they may have any length, even zero. */
  unaligned?: boolean;
  /**
   * Returns true for the ids to skip. Their sequences need not have the same length as the others.
   */
  skip?: (id: string) => boolean;
}

/** Collects the sequences that its scanner reads, and checks that they form a valid alignment. */
export class Builder {
  readonly kernel: Kernel;
  readonly scanner: Scanner;
  readonly options: BuildOptions;
  readonly #ids: string[] = [];
  /** The record number of each id, for the error about a duplicate. */
  readonly #seen = new Map<string, number>();
  readonly #truncate: boolean;
  /** Records of unequal lengths wait here until the longest is known. */
  readonly #loose: Uint8Array[] = [];
  readonly #flags: Samples['flags'] = [];
  #skipped = 0;
  /** Extra facts that a format provides, such as the positions of a VCF. */
  details: Pick<Samples, 'positions' | 'chromosomes' | 'onlyVariable'> = {};
  #warnsOfDots = true;
  #store: StoreBuilder | undefined;
  #sites = 0;

  constructor(kernel: Kernel, options: BuildOptions) {
    this.kernel = kernel;
    this.scanner = new Scanner(kernel);
    this.options = options;
    this.#truncate = Boolean(options.truncate || options.unaligned);
    this.declareDots(options.dots);
  }

  /** How many records have been read, including skipped ones. */
  get records(): number {
    return this.#ids.length + this.#skipped;
  }

  /** Uses the file's own declaration of what a dot means, unless the user has set `dots`. */
  declareDots(declared: ReadOptions['dots']): void {
    const { dots = declared, otherLettersAsN = false } = this.options;
    this.#warnsOfDots = dots === undefined;
    this.scanner.configure(otherLettersAsN, dots === 'first');
  }

  /** Adds the sequence that the scanner has just read. */
  add(found: Place & { id: string }): void {
    const place = { ...found, id: cutId(found.id, this.options) };
    const { id } = place;
    const { sites } = this.scanner;
    const { record, dots, aminoAcids } = this.scanner.finish();
    if (this.records === 0 && dots !== 'none') this.#warnsOfDots = false;
    if (this.options.skip?.(id)) {
      this.#skipped++;
      return;
    }
    this.#check(place, sites);
    this.#sites = Math.max(this.#sites, sites);
    if (this.#truncate) {
      const fit = Math.floor(memoryBudget() / recordBytes(blocksFor(this.#sites)));
      const limit = Math.min(MAX_SEQUENCES, fit);
      if (this.#loose.length >= limit) throw tooManySequences(limit);
      this.#loose.push(record.slice());
    } else {
      this.#store ??= new StoreBuilder(this.kernel, sites);
      this.#store.add(record);
    }
    if (isProtein(aminoAcids, sites)) this.#flags.push({ id, flag: 'protein' });
    if (this.#warnsOfDots && dots === 'matches') this.#flags.push({ id, flag: 'dots' });
    this.#ids.push(id);
  }

  finish(): Samples {
    const [ids, sites, truncate, flags] = [this.#ids, this.#sites, this.#truncate, this.#flags];
    const store = this.#store ?? new StoreBuilder(this.kernel, sites);
    for (const record of this.#loose) store.add(record);
    return {
      ids,
      sites,
      truncate,
      store: store.finish(),
      flags,
      unplaced: [],
      warnings: [],
      ...this.details,
    };
  }

  #check(place: Place & { id: string }, sites: number): void {
    if (!this.options.repeatIds) {
      if (this.#seen.has(place.id)) throw duplicateId(place, this.#seen.get(place.id)!);
      this.#seen.set(place.id, place.record!);
    }
    if (this.#ids.length > 0 && sites !== this.#sites && !this.#truncate) {
      throw unequalLengths(place, sites, this.#ids[0]!, this.#sites);
    }
    if (this.options.unaligned && sites > MAX_UNALIGNED_SITES) {
      throw tooLong('sites', MAX_UNALIGNED_SITES, place);
    }
  }
}

export function cutId(id: string, options: ReadOptions): string {
  return options.id === 'first-word' ? id.trimStart().split(/\s/, 1)[0]! : id;
}
