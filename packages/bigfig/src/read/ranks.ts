// If a context contains an array of values, ycb lets the first value win. So ycb's order of
// sections depends on the context. `fromYcb` records that order as a rank for each section.
//
// A rank is a list, and ranks are compared item by item. An item is a number or the name of a
// dimension. For each read, a name is replaced by the precedence of the section's value in the
// context. Ranked sections are reordered only among themselves, and never move past an unranked
// one.
import type { Dimension, Term } from '../parse/dimensions.ts';
import type { Clause } from '../parse/query.ts';
import type { Section } from '../parse/sections.ts';
import type { Rank } from '../parse/settings.ts';
import type { Context } from '../types.ts';
import { itemsOf, termOf } from './context.ts';

/**
 * Returns a rank for every section. Each starts with the position at which its run of ranked
 * sections begins, which keeps the runs and the unranked sections in order.
 */
export function fullRanks(sections: Section[]): Rank[] {
  let start = 0;
  return sections.map(({ rank }, position) => {
    if (!rank || !sections[position - 1]?.rank) start = position;
    return [start, ...(rank ?? [])];
  });
}

/**
 * Returns a function that computes the precedence of a clause in this context. An earlier item of
 * an array has a higher number, and a value has a higher number than those above it in a hierarchy.
 */
export function placesIn(
  context: Context,
  dimensions: Iterable<Dimension>,
): (clause: Clause) => number {
  const places = new Map<Term, number>();
  function visit(term: Term | undefined): void {
    if (!term || places.has(term)) return;
    visit(term.parent);
    places.set(term, places.size + 1);
  }
  for (const dimension of dimensions) {
    for (const item of itemsOf(context[dimension.name]).reverse()) visit(termOf(dimension, item));
  }
  return ({ terms }) => terms.reduce((last, term) => Math.max(last, places.get(term) ?? 0), 0);
}

/**
 * Replaces each dimension name in a rank with `place(clause)` for the section's clause on that
 * dimension, or with 0 if the section has no such clause.
 */
export const fillRank = <T>(
  rank: Rank,
  { clauses }: Pick<Section, 'clauses'>,
  place: (clause: Clause) => T,
): (number | T)[] =>
  rank.map((item) => {
    if (typeof item === 'number') return item;
    const clause = clauses.find(({ dimension }) => dimension.name === item);
    return clause ? place(clause) : 0;
  });
