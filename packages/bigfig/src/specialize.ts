import type { Clause } from './dimensions.ts';
import { merger, within } from './hooks.ts';
import { copy, isEmpty, isPlain } from './objects.ts';
import { isShadowed, printClause } from './query.ts';
import { DEFAULT_PREFIX, OPTIONS_KEY } from './settings.ts';
import type { Settings } from './settings.ts';
import type { Tree } from './types.ts';

/** A section that may still match, with the conditions that are left. */
export interface Remainder {
  clauses: Clause[];
  body: Tree;
}

/**
 * Removes from `body` what `later` always overrides. Gives true if the order of the two still
 * matters: a non-object under a later object must stay, as null, since it wipes what lay below.
 */
function prune(body: Tree, later: Tree): boolean {
  let ordered = false;
  for (const [key, change] of Object.entries(later)) {
    if (!Object.hasOwn(body, key)) continue;
    const value = body[key];
    if (!isPlain(change)) delete body[key];
    else if (isPlain(value)) ordered = prune(value, change) || ordered;
    else {
      body[key] = null;
      ordered = true;
    }
  }
  return ordered;
}

/**
 * Writes sections as a flat source. With `simplify`, which holds for the built-in merger alone,
 * decided sections join the root and values that no read can give are left out.
 */
export function writeSource(
  root: Tree,
  remainders: Remainder[],
  settings: Settings,
  simplify: boolean,
): Tree {
  const { prefix, order, closed } = settings;
  const source = copy(root);
  const kept: (Remainder & { queries: string[] })[] = [];
  const keptByQuery: Record<string, typeof kept> = {};

  for (const { clauses, body } of remainders) {
    const queries = clauses.map(printClause);
    const lists = [kept, ...queries.map((query) => (keptByQuery[query] ??= []))];
    const isDecided = simplify && !clauses[0];
    let movable = isDecided;
    // This section applies whenever an earlier one does that has all of its conditions.
    for (const earlier of simplify ? lists.sort((a, b) => a.length - b.length)[0]! : []) {
      const implied = queries.every((query) => earlier.queries.includes(query));
      if (implied && prune(earlier.body, body)) movable = false;
    }
    if (movable) within(settings, () => merger(source, body));
    else {
      if (isDecided) prune(source, body);
      const section = { clauses, queries, body: copy(body) };
      for (const list of lists) list.push(section);
    }
  }

  let dimensions: Tree | undefined;
  for (const { clauses, body } of kept) {
    if (isEmpty(body)) continue;
    let nested = body;
    let query = '';
    for (const clause of clauses.toReversed()) {
      const { name, declared } = clause.dimension;
      // JSON holds no function. The word left in its place makes the reader supply it again.
      dimensions = {
        ...dimensions,
        [name]: typeof declared === 'function' ? 'function' : declared,
      };
      // In one query, a second condition on a dimension would mean "or".
      if (isShadowed(clause, clauses.toReversed()))
        nested = { [prefix + printClause(clause)]: nested };
      else query = printClause(clause) + (query && `&${query}`);
    }
    // An empty pair changes nothing in a query, and keeps a repeated one distinct as a key.
    let key = prefix + query;
    while (key in source) key += '&';
    source[key] = nested;
  }

  const options: Tree = {};
  if (prefix !== DEFAULT_PREFIX) options.prefix = prefix;
  if (order !== 'source' && kept[1]) options.order = 'fixed';
  if (closed && dimensions) options.dimensions = copy(dimensions);
  if (!isEmpty(options)) source[OPTIONS_KEY] = options;
  return source;
}
