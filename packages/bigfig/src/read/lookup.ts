import { hasMatcher } from '../parse/dimensions.ts';
import type { Dimension, Term } from '../parse/dimensions.ts';
import { compareLists } from '../parse/order.ts';
import type { Clause } from '../parse/query.ts';
import type { Rank } from '../parse/settings.ts';
import type { Context } from '../types.ts';
import { isList, itemsOf, meetsClause, termOf } from './context.ts';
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
  /**
   * For each term, the positions of the sections to try when a context has that term. The sections
   * under `undefined` are always tried.
   */
  readonly #index = new Map<Term | undefined, number[]>([[undefined, []]]);
  /** For each section, its clauses other than the one that it is indexed under. */
  readonly #otherClauses: Clause[][];

  constructor(sections: { clauses: Clause[] }[], ranks?: Rank[]) {
    const used = new Set(
      sections.flatMap(({ clauses }) => clauses.map(({ dimension }) => dimension)),
    );
    this.#sections = sections;
    this.#ranks = ranks;
    this.#dimensions = [...used].filter((dimension) => !hasMatcher(dimension));
    this.#usesMatchers = this.#dimensions.length < used.size;

    const load = ({ terms }: Clause): number => this.#index.get(terms[0])?.length ?? 0;
    this.#otherClauses = sections.map(({ clauses }, position) => {
      const [rarest] = clauses
        .filter(({ dimension }) => !hasMatcher(dimension))
        .sort((a, b) => load(a) - load(b));
      for (const term of rarest?.terms ?? [undefined]) {
        const positions = this.#index.get(term);
        if (positions) positions.push(position);
        else this.#index.set(term, [position]);
      }
      return clauses.filter((clause) => clause !== rarest);
    });
  }

  /** Returns the positions of the sections that match, in the order that they apply. */
  positions(context: Context): number[] {
    const present = new Set<Term | undefined>().add(undefined);
    for (const dimension of this.#dimensions) {
      for (const item of itemsOf(context[dimension.name])) {
        for (let term = termOf(dimension, item); term; term = term.parent) present.add(term);
      }
    }
    const isPresent = (term: Term): boolean => present.has(term);
    const isMet = (clause: Clause): boolean =>
      hasMatcher(clause.dimension) ? meetsClause(clause, context) : clause.terms.some(isPresent);

    const found: number[] = [];
    for (const term of present) {
      for (const position of this.#index.get(term) ?? []) {
        if (this.#otherClauses[position]!.every(isMet)) found.push(position);
      }
    }
    // A section with several values is indexed under each, so it may have been found twice.
    const sorted = found.sort((a, b) => a - b).filter((position, at) => position !== found[at - 1]);
    return this.rank(sorted, context);
  }

  /**
   * If the context contains an array, sorts the positions by their sections' ranks. See ranks.ts.
   */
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
   * Returns a cache key for a context. Two contexts with the same key match the same sections.
   * Returns undefined if a dimension has a matcher, or if the key is too large for a safe integer.
   */
  classify(context: Context): number | undefined {
    if (this.#usesMatchers) return undefined;
    let key = 0;
    for (const dimension of this.#dimensions) {
      const value = context[dimension.name];
      // Each value becomes one digit of the key: the id of its term, or 0 if no section names it.
      // The extra digit `mark` is written at both ends of a list.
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
