import {
  contradiction,
  literalValueWarning,
  malformedPair,
  runTogether,
  undeclaredDimension,
} from '../messages.ts';
import type { Path, SectionContext } from '../types.ts';
import { declare, hasMatcher, isUnder, termFor } from './dimensions.ts';
import type { Dimension, Term } from './dimensions.ts';
import type { Settings } from './settings.ts';

/**
 * A condition on one dimension, such as `env=dev&env=test`. A context must match one of the terms.
 */
export interface Clause {
  dimension: Dimension;
  terms: Term[];
}

/** Matches `name=value`. It rejects stray spaces, and `!=`, `<=` or `>=` in place of the `=`. */
const PAIR = /^(?![\s=])[^=]*[^\s!<>=]=(?!\s)(.*\S)?$/s;

/**
 * Matches two conditions that are joined by something other than `&`, as in
 * `env=prod,runtime=server`.
 */
const RUN_TOGETHER = /^amp;|^[^=]+=(?:[^=]*[\s,;|]|\w+\?)[\w-]+=/;

/**
 * `specialize` adds a suffix such as `&#2` so that two equal queries can be keys of one object. The
 * suffix is not a condition.
 */
const SERIAL = /^#\d+$/;

/** Reads the values that a query lists for each of its dimensions. */
function readPairs(
  query: string,
  { dimensions, closed }: Settings,
  path: Path,
): Map<Dimension, Set<Term>> {
  const found = new Map<Dimension, Set<Term>>();
  for (const pair of query.split('&')) {
    if (pair === '' || SERIAL.test(pair)) continue;
    if (!PAIR.test(pair)) throw malformedPair(pair, path);
    const [[name, value]] = [...new URLSearchParams(pair)] as [[string, string]];
    if (!dimensions.has(name)) {
      if (closed) throw undeclaredDimension(name, dimensions.keys(), path);
      dimensions.set(name, declare(name, true));
    }
    const dimension = dimensions.get(name)!;
    if (/^[^=]*==/.test(pair) && !hasMatcher(dimension)) throw malformedPair(pair, path);
    if (dimension.declared === true && RUN_TOGETHER.test(pair)) throw runTogether(pair, path);
    if (!closed && /,|=\*$/.test(pair) && !dimension.terms.has(value)) {
      console.warn(literalValueWarning(name, value));
    }
    found.set(
      dimension,
      (found.get(dimension) ?? new Set<Term>()).add(termFor(dimension, value, path)),
    );
  }
  return found;
}

/**
 * Returns true if no single value can meet both clauses. For a dimension with a matcher it returns
 * false, because we cannot know what the matcher accepts.
 */
export function excludes(a: Clause, b: Clause): boolean {
  if (a.dimension !== b.dimension || hasMatcher(a.dimension)) return false;
  return !a.terms.some((x) => b.terms.some((y) => isUnder(x, y) || isUnder(y, x)));
}

/** Returns a section's clauses: those of the sections around it, then those of its own query. */
export function parseQuery(
  query: string,
  outer: Clause[],
  settings: Settings,
  path: Path,
): Clause[] {
  const added: Clause[] = [];
  for (const [dimension, terms] of readPairs(query, settings, path)) {
    const clause = { dimension, terms: [...terms] };
    const earlier = outer.filter((other) => other.dimension === dimension);
    const opposed = earlier.find((other) => excludes(other, clause));
    if (opposed) throw contradiction(printClause(opposed), path);
    // A condition that merely repeats an outer one is kept once.
    if (!earlier.some((other) => printClause(other) === printClause(clause))) added.push(clause);
  }
  return outer.concat(added);
}

export const printClause = ({ dimension, terms }: Clause): string =>
  new URLSearchParams(
    terms.map(({ value }): [string, string] => [dimension.name, value]),
  ).toString();

/**
 * Converts clauses to their public form. If several are on one dimension, only the innermost
 * appears.
 */
export const contextOf = (clauses: Clause[]): SectionContext =>
  Object.fromEntries(
    clauses.map(({ dimension, terms }) => [
      dimension.name,
      terms.length > 1 ? terms.map(({ value }) => value) : terms[0]!.value,
    ]),
  );

/**
 * Returns true if a later clause is on the same dimension, so that `contextOf` leaves this one out.
 */
export const isShadowed = (clause: Clause, clauses: Clause[]): boolean =>
  clauses.findLast((other) => other.dimension === clause.dimension) !== clause;
