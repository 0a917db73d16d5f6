import type { Place } from '../errors.ts';
import { memoryBudget } from '../host.ts';
import { blocksFor, bytesAt, recordBytes } from '../kernel/kernel.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { append, createPacked, packRecords, seal } from '../kernel/packed.ts';
import type { Packed } from '../kernel/packed.ts';
import { MAX_SEQUENCES, MAX_UNALIGNED_SITES } from '../limits.ts';
import { duplicateId, tooLong, tooManySequences, unequalLengths } from '../messages.ts';
import type { ReadOptions } from '../types.ts';
import { isProtein } from './protein.ts';
import type { Sequences } from './samples.ts';

export interface BuildOptions extends ReadOptions {
  repeatIds?: boolean;
  /** They are yet to be aligned, so they may have any length, even none. */
  unaligned?: boolean;
  /** Tells which ids to pass over. Their sequences need not have the length of the others. */
  skip?: (id: string) => boolean;
}

/** The kernel's `Dots`. */
const [NO_DOTS, MATCHING_DOTS] = [0, 2];

/** Gathers the sequences that a kernel scans, and holds them to the rules of an alignment. */
export class Builder {
  readonly kernel: Kernel;
  readonly options: BuildOptions;
  readonly #ids: string[] = [];
  /** The record that each id was in. */
  readonly #seen = new Map<string, number>();
  readonly #truncate: boolean;
  /** Records of unequal lengths wait here until the longest is known. */
  readonly #loose: Uint8Array[] = [];
  readonly #flags: Sequences['flags'] = [];
  #skipped = 0;
  #dotsInDoubt = true;
  #packed: Packed | undefined;
  #sites = 0;

  constructor(kernel: Kernel, options: BuildOptions) {
    this.kernel = kernel;
    this.options = options;
    this.#truncate = Boolean(options.truncate || options.unaligned);
    this.declareDots(options.dots);
  }

  /** How many records have been read, skipped ones too. */
  get records(): number {
    return this.#ids.length + this.#skipped;
  }

  /** Takes the file's own word on what a dot is, unless the user has given theirs. */
  declareDots(declared: ReadOptions['dots']): void {
    const { dots = declared, otherLettersAsN = false } = this.options;
    this.#dotsInDoubt = dots === undefined;
    this.kernel.configure(Number(otherLettersAsN), Number(dots === 'first'));
  }

  /** Takes the sites that the kernel has scanned. */
  add(found: Place & { id: string }): void {
    const place = { ...found, id: cutId(found.id, this.options) };
    const sites = this.kernel.scanned_sites();
    if (this.options.skip?.(place.id)) {
      this.kernel.pack();
      this.#skipped++;
      return;
    }
    this.#check(place, sites);
    if (isProtein(this.kernel.amino_acids(), sites))
      this.#flags.push({ id: place.id, flag: 'protein' });
    this.#sites = Math.max(this.#sites, sites);
    const fit = Math.floor(memoryBudget() / recordBytes(blocksFor(this.#sites)));
    const limit = Math.min(MAX_SEQUENCES, fit);
    if (this.#ids.length >= limit) throw tooManySequences(limit);

    const record = bytesAt(this.kernel, this.kernel.pack(), recordBytes(blocksFor(sites)));
    if (this.#truncate) {
      this.#loose.push(record.slice());
    } else {
      this.#packed ??= createPacked(blocksFor(sites));
      append(this.#packed, record);
    }
    const dots = this.kernel.dots();
    if (this.records === 0 && dots !== NO_DOTS) this.#dotsInDoubt = false;
    if (this.#dotsInDoubt && dots === MATCHING_DOTS)
      this.#flags.push({ id: place.id, flag: 'dots' });
    this.#ids.push(place.id);
  }

  finish(): Sequences {
    const sites = this.#sites;
    const packed = this.#packed ? seal(this.#packed) : packRecords(this.#loose, blocksFor(sites));
    const truncate = this.#truncate;
    return {
      ids: this.#ids,
      sites,
      truncate,
      packed,
      flags: this.#flags,
      unplaced: [],
      doubts: [],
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
