import { declare, isUnder, termFor } from './dimensions.ts';
import type { Clause, Term } from './dimensions.ts';
import { fail } from './errors.ts';
import type { Settings } from './settings.ts';
import { failUnknown } from './suggest.ts';
import type { SectionContext } from './types.ts';

/** A section's conditions: those of its parents, then those of its own query. */
export function parseQuery(
  query: string,
  outer: Clause[],
  { dimensions, closed }: Settings,
): Clause[] {
  const params = new URLSearchParams(query);
  const clauses = [...outer];
  for (const name of new Set(params.keys())) {
    if (!dimensions.has(name)) {
      if (closed) failUnknown('dimension', name, dimensions.keys());
      dimensions.set(name, declare(name, true));
    }
    const dimension = dimensions.get(name)!;
    const terms = params.getAll(name).map((value) => termFor(dimension, value));
    const overlaps = (other: Term): boolean =>
      terms.some((term) => term.accepts || isUnder(term, other) || isUnder(other, term));
    const earlier = outer.filter((clause) => clause.dimension === dimension);
    for (const clause of earlier) {
      if (!clause.terms.some(overlaps))
        fail('INVALID_SOURCE', `contradicts ${printClause(clause)}`);
    }
    // A condition that is only said again stands once.
    if (!earlier.map(printClause).includes(printClause({ dimension, terms }))) {
      clauses.push({ dimension, terms });
    }
  }
  return clauses;
}

export const printClause = ({ dimension, terms }: Clause): string =>
  `${new URLSearchParams(terms.map(({ value }): [string, string] => [dimension.name, value]))}`;

/** Where clauses share a dimension, this shows the innermost. */
export const contextOf = (clauses: Clause[]): SectionContext =>
  Object.fromEntries(
    clauses.map(({ dimension, terms }) => [
      dimension.name,
      terms[1] ? terms.map(({ value }) => value) : terms[0]!.value,
    ]),
  );

/** Whether `contextOf` hides this clause. */
export const isShadowed = (clause: Clause, clauses: Clause[]): boolean =>
  clauses.findLast((other) => other.dimension === clause.dimension) !== clause;
