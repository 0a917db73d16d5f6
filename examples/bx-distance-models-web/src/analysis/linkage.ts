/** Sequences in an order that keeps every single-linkage cluster together, at any threshold. */
export interface Tree {
  order: number[];
  /** The threshold from which each is in one cluster with the next. */
  joins: number[];
}

/** Sibson's SLINK, which sees each distance once and keeps three numbers a sequence. */
export class Linkage {
  readonly #parents: Int32Array;
  readonly #heights: Float64Array;
  readonly #row: Float64Array;
  #i: number;
  #j: number;

  constructor(count: number) {
    this.#parents = Int32Array.from({ length: count }, (_, index) => index);
    this.#heights = new Float64Array(count).fill(Infinity);
    this.#row = new Float64Array(count);
    [this.#i, this.#j] = [count - 2, count - 1];
  }

  /** Takes the shards of a matrix from the last to the first. */
  add(shard: Float64Array): void {
    const row = this.#row;
    let j = this.#j;
    for (let pair = shard.length - 1; pair >= 0; pair--) {
      row[j] = shard[pair]! >= 0 ? shard[pair]! : Infinity;
      if (--j > this.#i) continue;
      this.#insert(this.#i--);
      j = row.length - 1;
    }
    this.#j = j;
  }

  tree(): Tree {
    const heights = this.#heights;
    const runs = Array.from(heights, (_, index) => ({ first: index, last: index, size: 1 }));
    const next = runs.map(() => ({ index: -1, join: Infinity }));
    // A sequence joins its parent's cluster no later than that parent joins its own.
    const rising = [...heights.keys()].slice(1).sort((a, b) => heights[a]! - heights[b]! || b - a);
    for (const index of rising) {
      const parent = this.#parents[index]!;
      const [big, small] = [runs[parent]!, runs[index]!].sort((a, b) => b.size - a.size);
      next[big!.last] = { index: small!.first, join: heights[index]! };
      runs[parent] = { first: big!.first, last: small!.last, size: big!.size + small!.size };
    }
    const order = [];
    for (let index = runs[0]!.first; index >= 0; index = next[index]!.index) order.push(index);
    return { order, joins: order.map((index) => next[index]!.join) };
  }

  #insert(i: number): void {
    const [parents, heights, row] = [this.#parents, this.#heights, this.#row];
    for (let j = row.length - 1; j > i; j--) {
      const parent = parents[j]!;
      const higher = Math.max(heights[j]!, row[j]!);
      if (higher < row[parent]!) row[parent] = higher;
      if (heights[j]! < row[j]!) continue;
      heights[j] = row[j]!;
      parents[j] = i;
    }
    for (let j = row.length - 1; j > i; j--) {
      if (heights[j]! >= heights[parents[j]!]!) parents[j] = i;
    }
  }
}

export interface Cluster {
  ids: string[];
  /** The longest link that it needs to hold together. */
  longestLink: number;
}

/** The clusters at a threshold, the largest first. `ids` are in the tree's order. */
export function cut(ids: string[], joins: number[], threshold: number): Cluster[] {
  const clusters: Cluster[] = [];
  let [start, longestLink] = [0, 0];
  joins.forEach((join, index) => {
    if (join <= threshold) {
      longestLink = Math.max(longestLink, join);
    } else {
      clusters.push({ ids: ids.slice(start, index + 1), longestLink });
      [start, longestLink] = [index + 1, 0];
    }
  });
  return clusters.sort((a, b) => b.ids.length - a.ids.length);
}
