import { duplicateId, tooManySequences, unequalLengths } from '../errors.ts';
import type { Place } from '../errors.ts';
import { memoryBudget } from '../host.ts';
import { BLOCK_SITES, bytesAt, recordBytes } from '../kernel.ts';
import type { Kernel } from '../kernel.ts';
import { MAX_SEQUENCES } from '../limits.ts';
import { append, createPacked, packRecords, seal } from '../packed.ts';
import type { Packed } from '../packed.ts';
import type { ReadOptions } from '../types.ts';

export interface Sequences {
  ids: string[];
  /** The length of the longest. */
  sites: number;
  truncate: boolean;
  packed: Packed;
}

export interface BuildOptions extends ReadOptions {
  repeatIds?: boolean;
}

/** Gathers packed sequences, and holds them to the rules of an alignment. */
export class Builder {
  readonly #ids: string[] = [];
  readonly #seen: Set<string> | undefined;
  readonly #truncate: boolean;
  /** Records of unequal lengths wait here until the longest is known. */
  readonly #loose: Uint8Array[] = [];
  #packed: Packed | undefined;
  #sites = 0;

  constructor({ truncate = false, repeatIds = false }: BuildOptions) {
    this.#truncate = truncate;
    this.#seen = repeatIds ? undefined : new Set();
  }

  get count(): number {
    return this.#ids.length;
  }

  /** Takes the sites that the kernel has scanned. */
  add(kernel: Kernel, place: Place & { id: string }): void {
    const sites = kernel.scanned_sites();
    if (this.#seen?.add(place.id).size === this.count) {
      throw duplicateId(place, this.#ids.indexOf(place.id) + 1);
    }
    if (this.count > 0 && sites !== this.#sites && !this.#truncate) {
      throw unequalLengths(place, sites, this.#ids[0]!, this.#sites);
    }
    this.#sites = Math.max(this.#sites, sites);
    const fit = Math.floor(memoryBudget() / recordBytes(blocksFor(this.#sites)));
    const limit = Math.min(MAX_SEQUENCES, fit);
    if (this.count >= limit) throw tooManySequences(limit);

    this.#ids.push(place.id);
    const record = bytesAt(kernel, kernel.pack(), recordBytes(blocksFor(sites)));
    if (this.#truncate) this.#loose.push(record.slice());
    else append((this.#packed ??= createPacked(blocksFor(sites))), record);
  }

  finish(): Sequences {
    const sites = this.#sites;
    const packed = this.#packed ? seal(this.#packed) : packRecords(this.#loose, blocksFor(sites));
    return { ids: this.#ids, sites, truncate: this.#truncate, packed };
  }
}

function blocksFor(sites: number): number {
  return Math.ceil(sites / BLOCK_SITES);
}
