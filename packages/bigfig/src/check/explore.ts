import { hasMatcher } from '../parse/dimensions.ts';
import type { Clause } from '../parse/query.ts';
import type { Section } from '../parse/sections.ts';
import { Lookup } from '../read/lookup.ts';
import type { Context } from '../types.ts';
import type { Space } from './space.ts';

/** A context, and the positions of the sections that it matches, or may still match. */
export interface Outcome {
  context: Context;
  positions: number[];
}

export interface Exploration {
  outcomes: Outcome[];
  /** A dimension whose values could not all be listed. */
  unlisted: string | undefined;
}

/** Drops positions that cannot matter. `isCertain` says that a section matches whatever follows. */
export type Narrow = (positions: number[], isCertain: (position: number) => boolean) => number[];

/** States count against the limit by their size too, which bounds memory. */
const POSITIONS_PER_STATE = 500;

export const namesIn = (sections: Section[]): string[] => [
  ...new Set(sections.flatMap(({ clauses }) => clauses.map(({ dimension }) => dimension.name))),
];

export const clausesOn = (name: string, { clauses }: Section): Clause[] =>
  clauses.filter(({ dimension }) => dimension.name === name);

/** There are at least this many outcomes: each value that a section asks for alone makes its own. */
function leastOutcomes(sections: Section[], space: Space): number {
  const values = new Map<string, Set<string>>();
  for (const { clauses } of sections) {
    if (clauses.length !== 1) continue;
    const { dimension, terms } = clauses[0]!;
    if (terms.length > 1 || hasMatcher(dimension) || space.given(dimension.name)) continue;
    values.set(
      dimension.name,
      (values.get(dimension.name) ?? new Set<string>()).add(terms[0]!.value),
    );
  }
  return [...values.values()].reduce((product, { size }) => product * (size + 1), 1);
}

/**
 * One context for each set of sections that can match together, or undefined if there are more
 * than `limit`. It splits on one dimension at a time, and joins states that have equal survivors.
 */
export function explore(
  sections: Section[],
  space: Space,
  limit: number,
  narrow?: Narrow,
): Exploration | undefined {
  if (!narrow && leastOutcomes(sections, space) > limit) return undefined;
  const names = namesIn(sections);
  const lastSplit = sections.map((section) =>
    Math.max(...namesIn([section]).map((name) => names.indexOf(name))),
  );
  let states: Outcome[] = [{ context: space.defaults, positions: [...sections.keys()] }];
  let unlisted: string | undefined;

  for (const [step, name] of names.entries()) {
    const conditions = sections.map((section) => clausesOn(name, section));
    const bound = [...sections.keys()].filter((at) => conditions[at]!.length > 0);
    const lookup = new Lookup(bound.map((at) => ({ ...sections[at]!, clauses: conditions[at]! })));
    // Matching is asked once for each value, however many states there are.
    const matchesByValue = new Map<unknown, number[]>();
    const next = new Map<string, Outcome>();
    let stored = 0;

    for (const { context, positions } of states) {
      const clauses: Clause[] = [];
      for (const at of positions) clauses.push(...conditions[at]!);
      const alive = new Set(positions);
      const unaffected = positions.filter((at) => conditions[at]!.length === 0);
      let values = space.given(name);
      if (!values) {
        const samples = space.samples(clauses, limit);
        if (samples.tooMany) return undefined;
        if (!samples.complete) unlisted = name;
        values = [undefined, ...samples.values];
      }
      for (const value of values) {
        if (!matchesByValue.has(value)) {
          matchesByValue.set(
            value,
            lookup.positions({ [name]: value }).map((index) => bound[index]!),
          );
        }
        const matches = matchesByValue.get(value)!.filter((at) => alive.has(at));
        const all = unaffected.concat(matches).sort((a, b) => a - b);
        const survivors = narrow ? narrow(all, (at) => lastSplit[at]! <= step) : all;
        const key = survivors.join();
        if (next.has(key)) continue;
        next.set(key, {
          context: value === context[name] ? context : { ...context, [name]: value },
          positions: survivors,
        });
        stored += survivors.length;
        if (
          next.size > limit ||
          stored > Math.max(limit * POSITIONS_PER_STATE, 2 * sections.length)
        ) {
          return undefined;
        }
      }
    }
    states = [...next.values()];
  }
  return { outcomes: states, unlisted };
}
