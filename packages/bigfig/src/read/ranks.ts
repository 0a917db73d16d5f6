// Given an array of values, ycb lets the first one win, so its order of sections depends on the
// context. `fromYcb` records that as a rank for each section: a list that is compared item by item.
// A number stands for itself, and a dimension's name for the place of the section's value among
// the context's. Only neighbouring ranked sections change places.
import type { Dimension, Term } from '../parse/dimensions.ts';
import type { Clause } from '../parse/query.ts';
import type { Section } from '../parse/sections.ts';
import type { Rank } from '../parse/settings.ts';
import type { Context } from '../types.ts';
import { itemsOf, termOf } from './context.ts';

/** Ranks that can all be compared: each starts with the position of its run of neighbours. */
export function fullRanks(sections: Section[]): Rank[] {
  let start = 0;
  return sections.map(({ rank }, position) => {
    if (!rank || !sections[position - 1]?.rank) start = position;
    return [start, ...(rank ?? [])];
  });
}

/** Numbers a context's terms from 1: its last value first, and each value after those above it. */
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

/** Replaces each name in a rank: by `place` of the section's clause on it, or by 0 with no clause. */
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
