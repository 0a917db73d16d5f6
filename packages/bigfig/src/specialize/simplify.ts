import { printClause } from '../parse/query.ts';
import type { Clause } from '../parse/query.ts';
import type { Rank } from '../parse/settings.ts';
import type { Tree } from '../types.ts';
import { isEmpty, isPlain } from '../values/kinds.ts';
import { merge } from '../values/merge.ts';
import { Trie } from '../values/trie.ts';

/**
 * A section that may still match after `specialize`: its clauses on open dimensions, and a copy of
 * its body.
 */
export interface Remainder {
  clauses: Clause[];
  body: Tree;
  rank: Rank | undefined;
}

/** The paths that some bodies set. A path has the value `true` if a body set it to a non-object. */
type Paths = Trie<true>;

function addPaths(paths: Paths, body: Tree): Paths {
  for (const [key, value] of Object.entries(body)) {
    const child = paths.child(key);
    if (isPlain(value)) addPaths(child, value);
    else child.value = true;
  }
  return paths;
}

/**
 * Returns true if `body` has an object where `earlier` has a non-object. The two cannot be merged
 * in advance, because the non-object must still clear the keys that were there before it.
 */
const followsWipe = (body: Tree, earlier: Paths): boolean =>
  Object.entries(body).some(([key, value]) => {
    const child = earlier.get(key);
    return child && isPlain(value) && (child.value || followsWipe(value, child));
  });

/** Joins adjacent sections that have the same clauses, if that does not change any result. */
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
 * Merges the sections that have no clauses left into the root, and drops empty sections. It changes
 * its arguments, and is correct only for the built-in merger.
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
