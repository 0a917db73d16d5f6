import type { Dimension, Term } from '../parse/dimensions.ts';
import { OPTIONS_KEY } from '../parse/layers.ts';
import { isShadowed, printClause } from '../parse/query.ts';
import { DEFAULT_PREFIX } from '../parse/settings.ts';
import type { Settings } from '../parse/settings.ts';
import type { Tree } from '../types.ts';
import { isEmpty } from '../values/kinds.ts';
import type { Remainder } from './simplify.ts';

/**
 * Returns a declaration with only the values that the remaining sections name, and the values below
 * those. The other values may be private, such as the names of tenants.
 */
function redeclare({ declared, terms }: Dimension, named: Set<Term>): unknown {
  // JSON cannot contain a matcher, so write the word `function` in its place. The constructor then
  // throws unless the reader passes the matcher again.
  if (typeof declared !== 'object') return declared === true || 'function';
  const tree: Tree = {};
  const kept = new Map<Term | undefined, Tree>();
  for (const term of terms.values()) {
    if (!named.has(term) && !kept.has(term.parent)) continue;
    const below = {};
    (kept.get(term.parent) ?? tree)[term.value] = below;
    kept.set(term, below);
  }
  return Array.isArray(declared) ? [...kept.keys()].map((term) => term!.value) : tree;
}

/** Adds each section as a key of the root, and adds the `__options` that a reader needs. */
export function writeSource(root: Tree, remainders: Remainder[], settings: Settings): Tree {
  const { prefix, ordering, closed } = settings;
  const used = new Set<Dimension>();
  const named = new Set<Term>();
  const repeats = new Map<string, number>();
  const ranks: Tree = {};

  for (const { clauses, body, rank } of remainders) {
    if (isEmpty(body)) continue;
    let nested = body;
    const queries: string[] = [];
    const innermostFirst = clauses.toReversed();
    for (const clause of innermostFirst) {
      used.add(clause.dimension);
      for (const term of clause.terms) named.add(term);
      // In one query, a second clause on the same dimension would mean "or", so nest it instead.
      if (isShadowed(clause, innermostFirst)) nested = { [prefix + printClause(clause)]: nested };
      else queries.unshift(printClause(clause));
    }
    const query = queries.join('&');
    const serial = (repeats.get(query) ?? 0) + 1;
    repeats.set(query, serial);
    const key = prefix + query + (serial > 1 ? `&#${serial}` : '');
    root[key] = nested;
    if (rank) ranks[key] = rank;
  }

  const options: Tree = {};
  const isReordered = ordering.length > 1 || ordering[0]!.order !== 'source';
  if (prefix !== DEFAULT_PREFIX) options.prefix = prefix;
  if (isReordered && remainders.length > 1) options.order = 'fixed';
  if (closed && used.size > 0) {
    options.dimensions = Object.fromEntries(
      [...used].map((each) => [each.name, redeclare(each, named)]),
    );
  }
  if (!isEmpty(ranks)) options.ranks = ranks;
  if (!isEmpty(options)) root[OPTIONS_KEY] = options;
  return root;
}
