import { holds, textOf } from './dimensions.ts';
import type { Term } from './dimensions.ts';
import type { Section } from './sections.ts';
import type { Context } from './types.ts';

export interface Lookup {
  /** The positions of the sections that match, in order. */
  positions(context: Context): number[];
  /** Equal only for contexts that match alike. Negative where no single number can tell. */
  classify(context: Context): number;
}

/** Files each section under one of its clauses, so that a read tries only the likely ones. */
export function createLookup(sections: Section[]): Lookup {
  const used = new Set(
    sections.flatMap(({ clauses }) => clauses.map((clause) => clause.dimension)),
  );
  const dimensions = [...used].filter(({ declared }) => typeof declared !== 'function');
  const hasMatchers = dimensions.length < used.size;
  const always = { filed: [] as number[] };

  const needs = sections.map(({ clauses }, position) => {
    const [rarest = [always], ...others] = clauses
      .map((clause) => clause.terms)
      .filter((terms) => !terms[0]!.accepts)
      .sort((a, b) => a[0]!.filed.length - b[0]!.filed.length);
    for (const term of rarest) term.filed.push(position);
    return others;
  });

  // Bits put the matches in order, once each, with no sort.
  const hits = new Int32Array((sections.length >> 5) + 1);
  let now = 0;
  const isSeen = (term: Term): boolean => term.seen === now;
  const anySeen = (terms: Term[]): boolean => terms.some(isSeen);

  return {
    positions(context) {
      const candidates = [always];
      const found: number[] = [];
      now++;
      for (const dimension of dimensions) {
        const value = context[dimension.name];
        for (const item of Array.isArray(value) ? value : [value]) {
          for (
            let term = dimension.terms.get(textOf(item));
            term && !isSeen(term);
            term = term.parent
          ) {
            term.seen = now;
            candidates.push(term);
          }
        }
      }
      for (const { filed } of candidates) {
        for (const position of filed) {
          if (needs[position]!.every(anySeen)) hits[position >> 5]! |= 1 << position;
        }
      }
      for (let word = 0; word < hits.length; word++) {
        for (let bits; (bits = hits[word]!); hits[word]! &= bits - 1) {
          found.push(word * 32 + 31 - Math.clz32(bits & -bits));
        }
      }
      return hasMatchers
        ? found.filter((at) => sections[at]!.clauses.every((clause) => holds(clause, context)))
        : found;
    },

    classify(context) {
      let key = 0;
      for (const dimension of dimensions) {
        const value = context[dimension.name];
        if (Array.isArray(value)) return -1;
        key = key * (dimension.terms.size + 1) + (dimension.terms.get(textOf(value))?.id ?? 0);
      }
      return hasMatchers || key >= 2 ** 53 ? -1 : key;
    },
  };
}
