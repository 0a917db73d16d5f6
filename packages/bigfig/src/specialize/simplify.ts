import { printClause } from '../parse/query.ts';
import type { Clause } from '../parse/query.ts';
import type { Rank } from '../parse/settings.ts';
import type { Tree } from '../types.ts';
import { isEmpty, isPlain, own } from '../values/kinds.ts';
import { merge } from '../values/merge.ts';

/** A section that may still match, with the conditions that are left and a copy of its body. */
export interface Remainder {
  clauses: Clause[];
  body: Tree;
  rank: Rank | undefined;
}

/** A tree of keys or of conditions. */
class Trie<Value> extends Map<string, Trie<Value>> {
  value: Value | undefined;

  child(key: string): Trie<Value> {
    if (!this.has(key)) this.set(key, new Trie());
    return this.get(key)!;
  }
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

/** Removes from `body` what `later` overrides. A non-object under a later object stays, as null. */
function prune(body: Tree, later: Paths): void {
  for (const key of Object.keys(body)) {
    const child = later.get(key);
    const value = own(body, key);
    if (child?.value) delete body[key];
    else if (child && isPlain(value)) prune(value, child);
    else if (child) body[key] = null;
  }
}

/** Prunes each body by every later one that applies whenever it does: one with only its conditions. */
function pruneOverridden(remainders: Remainder[]): void {
  const later = new Trie<Paths>();
  for (const { clauses, body } of remainders.toReversed()) {
    const queries = clauses.map(printClause).sort();
    const subsets = [later];
    for (const query of queries) subsets.push(...subsets.flatMap((node) => node.get(query) ?? []));
    for (const { value } of subsets) if (value) prune(body, value);

    const node = queries.reduce((parent, query) => parent.child(query), later);
    node.value = addPaths(node.value ?? new Trie(), body);
  }
}

/** Joins neighbours with equal conditions, where one merge gives what two would. */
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
 * Merges decided sections into the root, and leaves out values that no read can give. It changes
 * its arguments, and holds for the built-in merger alone.
 */
export function simplify(root: Tree, remainders: Remainder[]): Remainder[] {
  pruneOverridden(remainders);
  const kept: Remainder[] = [];
  const keptPaths: Paths = new Trie();
  const alwaysSet: Paths = new Trie();
  for (const remainder of remainders) {
    const { clauses, body } = remainder;
    if (clauses.length === 0 && !followsWipe(body, keptPaths)) {
      merge(root, body);
    } else if (!isEmpty(body)) {
      kept.push(remainder);
      addPaths(keptPaths, body);
      if (clauses.length === 0) addPaths(alwaysSet, body);
    }
  }
  prune(root, alwaysSet);
  return joinNeighbours(kept);
}
