import type { Samples, Scheme } from '../input/samples.ts';
import { createPacked } from '../store/packed.ts';
import { HEADER_BYTES, PLANE_WORDS, WORD_SITES, blocksFor, wordsOf } from '../store/record.ts';
import { append, seal, storedAt } from '../store/store.ts';
import type { Store } from '../store/store.ts';

/** Numbers each locus' alleles from 1, in the order in which they appear. */
export class SchemeBuilder {
  readonly scheme: Scheme;
  readonly #numbers: Map<string, number>[];

  constructor(loci: string[]) {
    this.scheme = { loci, alleles: loci.map(() => []) };
    this.#numbers = loci.map(() => new Map([['', 0]]));
  }

  /** The empty name is a missing call, whose number is 0. */
  numberOf(locus: number, name: string): number {
    const numbers = this.#numbers[locus]!;
    if (!numbers.has(name)) numbers.set(name, this.scheme.alleles[locus]!.push(name));
    return numbers.get(name)!;
  }

  /** `records` may have different numbers of planes. */
  finish(ids: string[], records: Uint8Array[]): Samples {
    const { scheme } = this;
    const size = records.reduce((most, { length }) => Math.max(most, length), 0);
    const store = createPacked(blocksFor(scheme.loci.length), 'alleles', size);
    for (const record of records) append(store, record);
    const sites = scheme.loci.length;
    return {
      ids,
      sites,
      scheme,
      store: seal(store),
      truncate: false,
      flags: [],
      unplaced: [],
      warnings: [],
      onlyVariable: false,
    };
  }
}

/**
 * Returns a profile's allele number at each locus. crate/src/alleles/mod.rs describes the layout.
 */
export function numbersAt(store: Store, index: number): Int32Array {
  const words = wordsOf(storedAt(store, index).subarray(HEADER_BYTES));
  const planeWords = store.blocks * PLANE_WORDS;
  const numbers = new Int32Array(planeWords * WORD_SITES);
  for (let at = 0; at < words.length; at++) {
    const plane = Math.floor(at / planeWords);
    const [first, weight] = [(at % planeWords) * WORD_SITES, plane === 0 ? 1 : 2 ** (plane - 1)];
    for (let bits = words[at]!; bits !== 0; bits &= bits - 1) {
      numbers[first + 31 - Math.clz32(bits & -bits)]! += weight;
    }
  }
  return numbers;
}
