import { rootOf, unite } from './disjoint-sets.ts';

/** The connected components of a graph whose nodes are ids. */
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
    unite(this.#parents, a, b);
  }

  /** Components in the order of their first members, and members in the order they were added. */
  list(): string[][] {
    const components = new Map<number, string[]>();
    for (const [id, node] of this.#nodes) {
      const root = rootOf(this.#parents, node);
      if (root === node) components.set(root, [id]);
      else components.get(root)!.push(id);
    }
    return [...components.values()];
  }
}
