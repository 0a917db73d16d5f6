import { printClause } from '../parse/query.ts';
import type { Clause } from '../parse/query.ts';
import type { Rank } from '../parse/settings.ts';
import type { Tree } from '../types.ts';
import { isEmpty, isPlain } from '../values/kinds.ts';
import { merge } from '../values/merge.ts';
import { Trie } from '../values/trie.ts';

/** A section that may still match, with the conditions that are left and a copy of its body. */
export interface Remainder {
  clauses: Clause[];
  body: Tree;
  rank: Rank | undefined;
}

/** The paths that some bodies set. A value of `true` marks those that got a non-object. */
type Paths = Trie<true>;

function addPaths(paths: Paths, body: Tree): Paths {
  for (const [key, value] of Object.entries(body)) {
    const child = paths.child(key);
    if (isPlain(value)) addPaths(child, value);
    else child.value = true;
  }
  return paths;
}

/** Whether `body` has an object where `earlier` has a non-object, which wipes what lay below it. */
const followsWipe = (body: Tree, earlier: Paths): boolean =>
  Object.entries(body).some(([key, value]) => {
    const child = earlier.get(key);
    return child && isPlain(value) && (child.value || followsWipe(value, child));
  });

/** Joins neighbours with equal conditions, where one merge has the same result as two. */
function joinNeighbours(remainders: Remainder[]): Remainder[] {
  const joined: Remainder[] = [];
  let lastQuery: string | undefined;
  let lastPaths: Paths = new Trie();
  for (const remainder of remainders) {
    const query = JSON.stringify([remainder.clauses.map(printClause), remainder.rank]);
    if (query === lastQuery && !followsWipe(remainder.body, lastPaths)) {
      merge(joined.at(-1)!.body, remainder.body);
    } else {
      joined.push(remainder);
      lastQuery = query;
      lastPaths = new Trie();
    }
    addPaths(lastPaths, remainder.body);
  }
  return joined;
}

/**
 * Merges decided sections into the root, and drops empty ones. It changes its arguments, and is
 * right only for the built-in merger.
 */
export function simplify(root: Tree, remainders: Remainder[]): Remainder[] {
  const kept: Remainder[] = [];
  const keptPaths: Paths = new Trie();
  for (const remainder of remainders) {
    const { clauses, body } = remainder;
    if (clauses.length === 0 && !followsWipe(body, keptPaths)) {
      merge(root, body);
    } else if (!isEmpty(body)) {
      kept.push(remainder);
      addPaths(keptPaths, body);
    }
  }
  return joinNeighbours(kept);
}
