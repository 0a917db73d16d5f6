import { PLANE_WORDS, WORD_SITES, blocksFor, recordBytes } from '../store/record.ts';
import { bytesAt, intsAt, slotOf } from './kernel.ts';
import type { Kernel } from './kernel.ts';

/** Cuts packed records down to some of their sites. */
export class Cutter {
  /** The number of sites that are kept. */
  readonly sites: number;
  readonly #kernel: Kernel;
  readonly #blocks: number;

  /** `wanted` has 1 for each site to keep. */
  constructor(kernel: Kernel, blocks: number, wanted: Uint8Array) {
    this.#kernel = kernel;
    this.#blocks = blocks;
    const chosen = intsAt(kernel, kernel.start_sites(blocks), blocks * PLANE_WORDS);
    for (let site = 0; site < wanted.length; site++) {
      chosen[site >>> 5]! |= wanted[site]! << (site % WORD_SITES);
    }
    this.sites = kernel.plan_cut();
  }

  /** The result is valid until the next call into the kernel. */
  cut(record: Uint8Array): Uint8Array {
    const kernel = this.#kernel;
    slotOf(kernel, 0, this.#blocks).set(record);
    return bytesAt(kernel, kernel.cut(), recordBytes(blocksFor(this.sites)));
  }
}
