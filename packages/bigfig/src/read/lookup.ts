import { hasMatcher } from '../parse/dimensions.ts';
import type { Dimension, Term } from '../parse/dimensions.ts';
import { compareLists } from '../parse/order.ts';
import type { Clause } from '../parse/query.ts';
import type { Rank } from '../parse/settings.ts';
import type { Context } from '../types.ts';
import { holds, isList, itemsOf, termOf } from './context.ts';
import { fillRank, placesIn } from './ranks.ts';

/**
 * Finds the sections that match a context. Each section is indexed under one of its clauses, so
 * only a few are tried.
 */
export class Lookup {
  readonly #sections: { clauses: Clause[] }[];
  readonly #ranks: Rank[] | undefined;
  /** The dimensions that sections name, other than those with a matcher. */
  readonly #dimensions: Dimension[];
  readonly #usesMatchers: boolean;
  /** The positions to try when a context has a term. Those under `undefined` are always tried. */
  readonly #filed = new Map<Term | undefined, number[]>([[undefined, []]]);
  /** For each section, its clauses other than the one that it is filed under. */
  readonly #unfiled: Clause[][];

  constructor(sections: { clauses: Clause[] }[], ranks?: Rank[]) {
    const used = new Set(
      sections.flatMap(({ clauses }) => clauses.map(({ dimension }) => dimension)),
    );
    this.#sections = sections;
    this.#ranks = ranks;
    this.#dimensions = [...used].filter((dimension) => !hasMatcher(dimension));
    this.#usesMatchers = this.#dimensions.length < used.size;

    const load = ({ terms }: Clause): number => this.#filed.get(terms[0])?.length ?? 0;
    this.#unfiled = sections.map(({ clauses }, position) => {
      const [rarest] = clauses
        .filter(({ dimension }) => !hasMatcher(dimension))
        .sort((a, b) => load(a) - load(b));
      for (const term of rarest?.terms ?? [undefined]) {
        const positions = this.#filed.get(term);
        if (positions) positions.push(position);
        else this.#filed.set(term, [position]);
      }
      return clauses.filter((clause) => clause !== rarest);
    });
  }

  /** The positions of the sections that match, in the order that they apply. */
  positions(context: Context): number[] {
    const present = new Set<Term | undefined>().add(undefined);
    for (const dimension of this.#dimensions) {
      for (const item of itemsOf(context[dimension.name])) {
        for (let term = termOf(dimension, item); term; term = term.parent) present.add(term);
      }
    }
    const isPresent = (term: Term): boolean => present.has(term);
    const isMet = (clause: Clause): boolean =>
      hasMatcher(clause.dimension) ? holds(clause, context) : clause.terms.some(isPresent);

    const found: number[] = [];
    for (const term of present) {
      for (const position of this.#filed.get(term) ?? []) {
        if (this.#unfiled[position]!.every(isMet)) found.push(position);
      }
    }
    // A section with several values is filed under each, so it may have been found twice.
    const sorted = found.sort((a, b) => a - b).filter((position, at) => position !== found[at - 1]);
    return this.rank(sorted, context);
  }

  /** Reorders positions as the sections' ranks ask, if the context holds an array. */
  rank(positions: number[], context: Context): number[] {
    const ranks = this.#ranks;
    if (!ranks || !this.#dimensions.some(({ name }) => isList(context[name]))) return positions;
    const place = placesIn(context, this.#dimensions);
    return positions
      .map((position) => ({
        position,
        rank: fillRank(ranks[position]!, this.#sections[position]!, place),
      }))
      .sort((a, b) => compareLists(a.rank, b.rank))
      .map(({ position }) => position);
  }

  /**
   * Returns a number that two contexts share only if they match alike, or undefined if it cannot be
   * computed quickly.
   */
  classify(context: Context): number | undefined {
    if (this.#usesMatchers) return undefined;
    let key = 0;
    for (const dimension of this.#dimensions) {
      const value = context[dimension.name];
      // Each value is a digit: its term's id, or 0. One more digit marks both ends of a list.
      const mark = dimension.terms.size + 1;
      const base = mark + 1;
      if (isList(value)) {
        key = key * base + mark;
        for (const item of value) key = key * base + (termOf(dimension, item)?.id ?? 0);
        key = key * base + mark;
      } else {
        key = key * base + (termOf(dimension, value)?.id ?? 0);
      }
    }
    return Number.isSafeInteger(key) ? key : undefined;
  }
}
