// Neighbour joining (Saitou and Nei, 1987). Among n nodes, it joins the pair with the lowest score
// d(i, j) - u(i) - u(j). A node's divergence u is the sum of its distances, divided by n - 2.
// Trying every pair for every join takes cubic time, so a row is searched only if its lower bound
// could beat the best score so far.
import type { TreeNode } from '../types.ts';
import { Bounds } from './bounds.ts';
import type { Totals, Triangle } from './triangle.ts';

/**
 * Two scores count as a tie if they differ by less than this share of the largest distance, which
 * rounding can cause.
 */
const TIE = 1e-13;
/**
 * Recompute the sums once they have shrunk by this factor, because their rounding errors do not
 * shrink with them.
 */
const MAX_SHRINKAGE = 4;

class Joining {
  readonly #matrix: Triangle;
  readonly #tie: number;
  // These are indexed by slot. An empty slot's divergence is -Infinity, so it never has the lowest
  // score.
  readonly #nodes: TreeNode[];
  readonly #divergences: Float64Array;
  readonly #lines: [Float64Array, Float64Array];
  #sums: Float64Array;
  #bounds: Bounds;

  constructor(matrix: Triangle, tips: TreeNode[], { sums, largest }: Totals) {
    this.#matrix = matrix;
    this.#tie = TIE * largest;
    this.#nodes = [...tips];
    this.#divergences = sums.map((sum) => sum / (tips.length - 2));
    this.#lines = [new Float64Array(tips.length), new Float64Array(tips.length)];
    this.#sums = sums;
    this.#bounds = new Bounds(matrix, this.#divergences);
  }

  *run(): Generator<number, TreeNode> {
    const matrix = this.#matrix;
    let summed = matrix.slots.length;
    yield* this.#searchAll();
    while (matrix.slots.length > 3) {
      this.#join(...this.#bestPair());
      const count = matrix.slots.length;
      yield count;
      if (!matrix.isSparse) continue;
      yield* matrix.squeeze([this.#nodes, this.#sums]);
      if (MAX_SHRINKAGE * count <= summed) {
        this.#sums = (yield* matrix.addUp()).sums;
        summed = count;
      }
      this.#divergences.set(this.#sums.map((sum) => sum / (count - 2)));
      this.#bounds = new Bounds(matrix, this.#divergences);
      yield* this.#searchAll();
    }
    return this.#joinLast();
  }

  *#searchAll(): Generator<number, void> {
    for (const slot of this.#matrix.slots) {
      this.#bounds.search(slot, Infinity);
      yield 0;
    }
  }

  /** The row with the lowest bound. The last slot has no later one to pair with. */
  #favourite(): number {
    const [{ slots }, { rows }, divergences] = [this.#matrix, this.#bounds, this.#divergences];
    let favourite = 0;
    let lowest = Infinity;
    for (let index = 0; index < slots.length - 1; index++) {
      const slot = slots[index]!;
      const bound = rows[slot]! - divergences[slot]!;
      if (bound < lowest) {
        lowest = bound;
        favourite = slot;
      }
    }
    return favourite;
  }

  /** Returns the pair with the lowest score. In a tie, it returns the first. */
  #bestPair(): [first: number, second: number] {
    const [{ slots }, bounds, divergences] = [this.#matrix, this.#bounds, this.#divergences];
    const { rows, rise } = bounds;
    let first = this.#favourite();
    let least = bounds.search(first, Infinity);
    // An earlier row may tie with the favourite. Once a row leads, a later one has to beat it.
    let toBeat = least - divergences[first]! + this.#tie;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index]!;
      const limit = toBeat + divergences[slot]!;
      if (rows[slot]! - rise > limit) continue;
      const found = bounds.search(slot, limit);
      if (found > limit) continue;
      first = slot;
      least = found;
      // The smallest double keeps a tie from winning when every distance is 0.
      toBeat = least - divergences[slot]! - this.#tie - Number.MIN_VALUE;
    }
    return [first, bounds.firstWithin(first, least + this.#tie)];
  }

  /** The new node takes the first one's slot. */
  #join(first: number, second: number): void {
    const [matrix, nodes, divergences] = [this.#matrix, this.#nodes, this.#divergences];
    const [line, other] = this.#lines;
    matrix.read(second, other);
    matrix.read(first, line);
    const distance = line[second]!;
    const children = [nodes[first]!, nodes[second]!];
    children[0]!.length = (distance + (divergences[first]! - divergences[second]!)) / 2;
    children[1]!.length = distance - children[0]!.length;
    nodes[first] = { length: 0, children };

    matrix.remove(second);
    divergences[second] = -Infinity;
    this.#measureNewNode(first, distance);
    matrix.write(first, line);
    this.#bounds.admit(first, line);
  }

  /** Turns the first line into the new node's distances, and updates every sum and divergence. */
  #measureNewNode(joined: number, distance: number): void {
    const [{ slots }, sums, divergences] = [this.#matrix, this.#sums, this.#divergences];
    const [line, other] = this.#lines;
    const share = 1 / (slots.length - 2);
    let total = 0;
    let rise = -Infinity;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index]!;
      if (slot === joined) continue;
      const toNew = (line[slot]! + other[slot]! - distance) / 2;
      const sum = sums[slot]! - (toNew + distance);
      const change = sum * share - divergences[slot]!;
      if (change > rise) rise = change;
      line[slot] = toNew;
      sums[slot] = sum;
      divergences[slot] = sum * share;
      total += toNew;
    }
    sums[joined] = total;
    divergences[joined] = total * share;
    this.#bounds.rise += rise;
  }

  /** The tree has no root, so the last three nodes meet at one point. */
  #joinLast(): TreeNode {
    const matrix = this.#matrix;
    const [a, b, c] = [...matrix.slots] as [number, number, number];
    const [ab, ac, bc] = [matrix.at(a, b), matrix.at(a, c), matrix.at(b, c)];
    const lengths = [(ab + ac - bc) / 2, (ab + bc - ac) / 2, (ac + bc - ab) / 2];
    const children = [a, b, c].map((slot, i) => ({ ...this.#nodes[slot]!, length: lengths[i]! }));
    return { length: 0, children };
  }
}

/**
 * Joins two or more tips, and overwrites the matrix. After each step it yields the number of pairs
 * removed.
 */
export function* joinNeighbours(
  matrix: Triangle,
  tips: TreeNode[],
  totals: Totals,
): Generator<number, TreeNode> {
  if (tips.length > 2) return yield* new Joining(matrix, tips, totals).run();
  return { length: 0, children: tips.map((tip) => ({ ...tip, length: matrix.at(0, 1) / 2 })) };
}
