// What the sequences have at each site, from their bit planes.
import type { Sequences } from '../input/samples.ts';
import { BLOCK_SITES, HEADER_BYTES } from '../kernel/kernel.ts';
import { recordAt } from '../kernel/packed.ts';
import type { Packed } from '../kernel/packed.ts';

export const WORD_SITES = 32;
export const PLANE_WORDS = BLOCK_SITES / WORD_SITES;

/** Enough sites to tell the kind of an alignment by. */
const SAMPLED_SITES = 8192;
/** Unaligned sequences have exactly two bases at 75% of their sites at most. */
const MIN_TWO_BASE_SHARE = 0.85;

export function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The sites with exactly one base: an odd number of bits, but not three. */
export function definite(a: number, c: number, g: number, t: number): number {
  return (a ^ c ^ g ^ t) & ~((a & c) | (g & t));
}

/** Visits a sequence's first `sites` sites, 32 at a time, with a bit in the word of each base. */
export function eachWord(
  packed: Packed,
  index: number,
  sites: number,
  visit: (word: number, a: number, c: number, g: number, t: number) => void,
): void {
  const { buffer, byteOffset } = recordAt(packed, index);
  const planes = new Int32Array(buffer, byteOffset + HEADER_BYTES, 4 * PLANE_WORDS * packed.blocks);
  for (let word = 0; word * WORD_SITES < sites; word++) {
    const at = 4 * word - 3 * (word % PLANE_WORDS);
    const [a, c] = [planes[at]!, planes[at + PLANE_WORDS]!];
    visit(word, a, c, planes[at + 2 * PLANE_WORDS]!, planes[at + 3 * PLANE_WORDS]!);
  }
}

/** The number of a sequence's sites that are N, and of those that are not gaps. */
export function countN({ packed, sites }: Sequences, index: number): [n: number, present: number] {
  let [n, present] = [0, 0];
  eachWord(packed, index, sites, (_, a, c, g, t) => {
    n += countBits(a & c & g & t);
    present += countBits(a | c | g | t);
  });
  return [n, present];
}

function countTwoBaseSites(packed: Packed, sites: number): number {
  const seen = new Int32Array(4 * Math.ceil(sites / WORD_SITES));
  const note = (word: number, a: number, c: number, g: number, t: number): void => {
    const known = definite(a, c, g, t);
    seen[4 * word]! |= a & known;
    seen[4 * word + 1]! |= c & known;
    seen[4 * word + 2]! |= g & known;
    seen[4 * word + 3]! |= t & known;
  };
  for (let index = 0; index < packed.count; index++) eachWord(packed, index, sites, note);
  let count = 0;
  for (let at = 0; at < seen.length; at += 4) {
    const [a, c, g, t] = [seen[at]!, seen[at + 1]!, seen[at + 2]!, seen[at + 3]!];
    count += countBits((a | c | g | t) & ~(a ^ c ^ g ^ t) & ~(a & c & g & t));
  }
  return count;
}

/**
 * Whether the constant sites have been left out, as in snippy's core.aln. Nearly every site then
 * has exactly two bases. The answer is kept, and is handed on to any selection of the sequences.
 */
export function hasOnlyVariableSites(sequences: Sequences): boolean {
  const sites = Math.min(sequences.sites, SAMPLED_SITES);
  sequences.onlyVariable ??=
    !sequences.truncate && countTwoBaseSites(sequences.packed, sites) >= MIN_TWO_BASE_SHARE * sites;
  return sequences.onlyVariable;
}
