// Questions about the columns of an alignment. A sparse store answers them without expanding its
// records.
import type { Samples } from '../input/samples.ts';
import { PLANE_WORDS, WORD_SITES, definite, planeAt, wordsOf } from '../store/record.ts';
import { eachRun, editsAt } from '../store/sparse.ts';
import { storedAt } from '../store/store.ts';
import type { Store } from '../store/store.ts';

const N = 0b1111;
/** This many sites are enough to detect an alignment of variable sites. */
const SAMPLED_SITES = 8192;
/** Unaligned sequences have exactly two bases at 75% of their sites at most. */
const MIN_TWO_BASE_SHARE = 0.85;

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Visits a packed record's first `sites` sites, 32 at a time, with a word for each base. */
function eachWord(
  record: Uint8Array,
  sites: number,
  visit: (word: number, a: number, c: number, g: number, t: number) => void,
): void {
  const words = wordsOf(record);
  for (let word = 0; word * WORD_SITES < sites; word++) {
    const at = planeAt(word);
    visit(
      word,
      words[at]!,
      words[at + PLANE_WORDS]!,
      words[at + 2 * PLANE_WORDS]!,
      words[at + 3 * PLANE_WORDS]!,
    );
  }
}

/** Most sequences have no N, and this check is much faster than counting. */
function hasN(record: Uint8Array): boolean {
  const words = wordsOf(record);
  for (let word = 0; planeAt(word) < words.length; word++) {
    const at = planeAt(word);
    const purines = words[at]! & words[at + 2 * PLANE_WORDS]!;
    if (purines && purines & words[at + PLANE_WORDS]! & words[at + 3 * PLANE_WORDS]!) return true;
  }
  return false;
}

/** Whether a sequence has N, at this share or more of its sites that are not gaps. */
export function reachesN({ store, sites }: Samples, index: number, share: number): boolean {
  let [n, present] = [0, 0];
  if (store.kind === 'sparse') {
    present = sites;
    eachRun(editsAt(store, index), (from, to, code) => {
      if (code === N) n += to - from;
      if (code === 0) present -= to - from;
    });
  } else if (hasN(storedAt(store, index))) {
    eachWord(storedAt(store, index), sites, (_, a, c, g, t) => {
      n += countBits(a & c & g & t);
      present += countBits(a | c | g | t);
    });
  }
  return n > 0 && n >= share * present;
}

/** Clears `wanted` at each site where a sequence has anything but A, C, G or T. */
export function dropIncomplete(wanted: Uint8Array, { store, sites }: Samples): void {
  wanted.fill(0, sites);
  if (store.kind === 'sparse') {
    for (let index = 0; index < store.count; index++) {
      eachRun(editsAt(store, index), (from, to) => wanted.fill(0, from, to));
    }
    return;
  }
  const complete = new Int32Array(store.blocks * PLANE_WORDS).fill(~0);
  for (let index = 0; index < store.count; index++) {
    eachWord(storedAt(store, index), sites, (word, a, c, g, t) => {
      complete[word]! &= definite(a, c, g, t);
    });
  }
  for (let site = 0; site < sites; site++) {
    wanted[site]! &= complete[site >>> 5]! >>> (site % WORD_SITES);
  }
}

/** For every 32 of the first `sites` sites, a word for each base that some sequence has there. */
function basesSeen(store: Store, sites: number): Int32Array {
  const seen = new Int32Array(4 * Math.ceil(sites / WORD_SITES));
  const note = (word: number, a: number, c: number, g: number, t: number): void => {
    const known = definite(a, c, g, t);
    seen[4 * word]! |= a & known;
    seen[4 * word + 1]! |= c & known;
    seen[4 * word + 2]! |= g & known;
    seen[4 * word + 3]! |= t & known;
  };
  if (store.kind === 'sparse') eachWord(store.reference, sites, note);
  for (let index = 0; index < store.count; index++) {
    if (store.kind !== 'sparse') {
      eachWord(storedAt(store, index), sites, note);
      continue;
    }
    for (const substitution of editsAt(store, index).substitutions) {
      const site = substitution >>> 2;
      if (site < sites) seen[4 * (site >>> 5) + (substitution & 3)]! |= 1 << (site % WORD_SITES);
    }
  }
  return seen;
}

function hasMostlyTwoBases(store: Store, sites: number): boolean {
  const seen = basesSeen(store, sites);
  let count = 0;
  for (let at = 0; at < seen.length; at += 4) {
    const [a, c, g, t] = [seen[at]!, seen[at + 1]!, seen[at + 2]!, seen[at + 3]!];
    count += countBits((a | c | g | t) & ~(a ^ c ^ g ^ t) & ~(a & c & g & t));
  }
  return count >= MIN_TWO_BASE_SHARE * sites;
}

/**
 * Whether the constant sites have been left out, as in snippy's core.aln. Nearly every site then
 * has exactly two bases. The answer is cached, and any subset of the sequences inherits it.
 */
export function hasOnlyVariableSites(sequences: Samples): boolean {
  const { store, sites, truncate } = sequences;
  sequences.onlyVariable ??= !truncate && hasMostlyTwoBases(store, Math.min(sites, SAMPLED_SITES));
  return sequences.onlyVariable;
}
