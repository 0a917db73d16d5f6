// Union-find. Each member has a parent, and the root of a set is its lowest member.
type Parents = number[] | Int32Array;

export function singletons(count: number): Int32Array {
  return new Int32Array(count).map((_, member) => member);
}

export function rootOf(parents: Parents, member: number): number {
  let at = member;
  while (parents[at] !== at) {
    // Skipping a generation on the way keeps later paths short.
    parents[at] = parents[parents[at]!]!;
    at = parents[at]!;
  }
  return at;
}

/** Joins the sets of two members. Returns whether they were in different sets. */
export function unite(parents: Parents, a: number, b: number): boolean {
  const first = rootOf(parents, a);
  const second = rootOf(parents, b);
  parents[Math.max(first, second)] = Math.min(first, second);
  return first !== second;
}

/**
 * Returns the ids of each set, with the sets in the order of their first members. `isListed` can
 * leave out any member except a root.
 */
export function listSets(
  parents: Parents,
  ids: readonly string[],
  isListed: (member: number) => boolean = () => true,
): string[][] {
  const sets: string[][] = [];
  const places = new Int32Array(ids.length);
  for (const [member, id] of ids.entries()) {
    const root = rootOf(parents, member);
    if (root === member) places[root] = sets.push([id]) - 1;
    else if (isListed(member)) sets[places[root]!]!.push(id);
  }
  return sets;
}
