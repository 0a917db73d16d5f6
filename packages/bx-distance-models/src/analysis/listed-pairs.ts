// Builds trees and clusters from a table of distances, whose pairs may be in any order.
import { createLevels, link } from '../compute/levels.ts';
import type { Hits } from '../kernel/hits.ts';
import { listSets, rootOf, singletons, unite } from '../disjoint-sets.ts';
import { memoryBudget } from '../host.ts';
import {
  ROW_PROBLEMS,
  cannotSpan,
  invalidLinkFile,
  treeTooLarge,
  unlistedPair,
} from '../messages.ts';
import { byLength, toHits } from './spanning-tree.ts';
import type { Edge } from './spanning-tree.ts';

/**
 * Receives a table's pairs, as positions in `ids`. The caller appends to `ids` as it meets new
 * samples.
 */
export interface PairSink {
  readonly ids: string[];
  add(low: number, high: number, distance: number, line: number): void;
}

/** The forest is pruned when it has this many edges more than two for each sample. */
const SPARE_EDGES = 2 ** 18;

/** Keeps only the minimum spanning forest. That is enough to find the clusters at any threshold. */
export class Forest implements PairSink {
  readonly ids: string[] = [];
  readonly #longest: number;
  #edges: Edge[] = [];

  /** Pairs that are further apart than `longest` are ignored. */
  constructor(longest = Infinity) {
    this.#longest = longest;
  }

  add(low: number, high: number, distance: number): void {
    if (distance > this.#longest) return;
    if (this.#edges.push({ low, high, distance }) > 2 * this.ids.length + SPARE_EDGES) {
      this.#prune();
    }
  }

  clustersAt(thresholds: readonly number[]): string[][][] {
    return thresholds.map((threshold) => {
      const levels = createLevels([threshold], this.ids.length);
      for (const { low, high, distance } of this.#edges) link(levels, low, high, distance);
      return listSets(levels[0]!.joined, this.ids);
    });
  }

  spanningTree(): Hits {
    const joined = this.#prune();
    const apart = this.ids.find((_, index) => rootOf(joined, index) !== 0);
    if (apart !== undefined) throw cannotSpan(this.ids[0]!, apart);
    return toHits(this.#edges);
  }

  /** Kruskal's algorithm. Returns the forest's disjoint sets. */
  #prune(): Int32Array {
    const joined = singletons(this.ids.length);
    this.#edges = this.#edges.sort(byLength).filter(({ low, high }) => unite(joined, low, high));
    return joined;
  }
}

/** Keeps every pair. */
export class PairTable implements PairSink {
  readonly ids: string[] = [];
  /** Each sample's distances to the earlier ones. */
  readonly #rows: Float64Array[] = [];

  add(low: number, high: number, distance: number, line: number): void {
    const row = this.#row(high);
    if (!Number.isNaN(row[low]) && row[low] !== distance) {
      throw invalidLinkFile(line, ROW_PROBLEMS.twoDistances(this.ids[low]!, this.ids[high]!));
    }
    row[low] = distance;
  }

  /** The pairs i < j, row by row. */
  matrix(): Float64Array {
    const count = this.ids.length;
    const rows = this.ids.map((_, index) => this.#row(index));
    const matrix = new Float64Array((count * (count - 1)) / 2);
    for (let low = 0, at = 0; low < count; low++) {
      for (let high = low + 1; high < count; high++, at++) {
        matrix[at] = rows[high]![low]!;
        if (Number.isNaN(matrix[at])) throw unlistedPair(this.ids[low]!, this.ids[high]!);
      }
    }
    return matrix;
  }

  #row(index: number): Float64Array {
    // `matrix` copies these rows, so each pair needs 16 bytes in the end.
    const pairs = (index * (index + 1)) / 2;
    if (16 * pairs > memoryBudget()) throw treeTooLarge(index + 1, 2 * pairs);
    this.#rows[index] ??= new Float64Array(index).fill(NaN);
    return this.#rows[index];
  }
}
