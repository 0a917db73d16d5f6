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

/** Joins the sets of two members, and tells whether they were apart. */
export function unite(parents: Parents, a: number, b: number): boolean {
  const first = rootOf(parents, a);
  const second = rootOf(parents, b);
  parents[Math.max(first, second)] = Math.min(first, second);
  return first !== second;
}
