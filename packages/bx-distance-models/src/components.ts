/** The connected components of a graph whose nodes are ids, by union-find. */
export class Components {
  readonly #nodes = new Map<string, number>();
  readonly #parents: number[] = [];

  /** The node of an id, which is added if it is new. */
  node(id: string): number {
    let node = this.#nodes.get(id);
    if (node === undefined) {
      node = this.#parents.length;
      this.#nodes.set(id, node);
      this.#parents.push(node);
    }
    return node;
  }

  has(id: string): boolean {
    return this.#nodes.has(id);
  }

  join(a: number, b: number): void {
    const [first, second] = [this.#root(a), this.#root(b)];
    this.#parents[Math.max(first, second)] = Math.min(first, second);
  }

  /** Components in the order of their first members, and members in the order they were added. */
  list(): string[][] {
    const components = new Map<number, string[]>();
    for (const [id, node] of this.#nodes) {
      const root = this.#root(node);
      if (root === node) components.set(root, [id]);
      else components.get(root)!.push(id);
    }
    return [...components.values()];
  }

  #root(node: number): number {
    const parents = this.#parents;
    let at = node;
    while (parents[at] !== at) {
      // Skipping a generation on the way keeps later paths short.
      parents[at] = parents[parents[at]!]!;
      at = parents[at]!;
    }
    return at;
  }
}
