// A packed sequence is a header and blocks of four bit planes. See crate/src/record.rs.
export const VECTOR_BYTES = 16;
export const HEADER_BYTES = 16;
export const BLOCK_SITES = 128;
export const WORD_SITES = 32;
/** The 32-bit words of one plane in one block. */
export const PLANE_WORDS = BLOCK_SITES / WORD_SITES;
const BLOCK_BYTES = 64;

/** The most columns that the kernel takes at once, and the length of a line of its tiles. */
export const LANES = 128;
const MAX_PAGE_SITES = 2 ** 27;

export const recordBytes = (blocks: number): number => HEADER_BYTES + BLOCK_BYTES * blocks;
export const blocksFor = (sites: number): number => Math.ceil(sites / BLOCK_SITES);

export function pageSizeFor(blocks: number): number {
  return Math.min(LANES, Math.floor(MAX_PAGE_SITES / (blocks * BLOCK_SITES)));
}

export function wordsOf({ buffer, byteOffset, length }: Uint8Array): Int32Array {
  return new Int32Array(buffer, byteOffset, length / 4);
}

/**
 * Returns the index in `wordsOf(record)` of word number `word` of the A plane. The words for C, G
 * and T follow at steps of `PLANE_WORDS`.
 */
export function planeAt(word: number): number {
  return HEADER_BYTES / 4 + 4 * word - 3 * (word % PLANE_WORDS);
}

/** The sites with exactly one base: an odd number of bits, but not three. */
export function definite(a: number, c: number, g: number, t: number): number {
  return (a ^ c ^ g ^ t) & ~((a & c) | (g & t));
}

/** Sets the sites from `from` up to `to` to a code, which has a bit for each of A, C, G and T. */
export function setSites(words: Int32Array, from: number, to: number, code: number): void {
  for (let site = from; site < to;) {
    const bit = site % WORD_SITES;
    const length = Math.min(WORD_SITES - bit, to - site);
    const mask = (-1 >>> (WORD_SITES - length)) << bit;
    for (let base = 0; base < 4; base++) {
      const at = planeAt(site >>> 5) + base * PLANE_WORDS;
      words[at] = (words[at]! & ~mask) | (mask & -((code >> base) & 1));
    }
    site += length;
  }
}
