// Neighbour joining (Saitou and Nei, 1987). Of n nodes it joins the pair with the least
// d(i, j) - u(i) - u(j), where a node's divergence u is the sum of its distances over n - 2.
//
// Trying every pair for every join takes cubic time. So, as in Clausen's dynamic neighbour joining
// (2023), each row of the matrix keeps a lower bound, and is searched only if that could win. The
// bound here is the row's least d(i, j) - u(j) when it was last searched, less the most that any u
// can have risen since. It needs no triangle inequality, which distances with missing data break.
import type { TreeNode } from '../types.ts';
import { Triangle } from './triangle.ts';

/** Scores that differ by less than this share of the largest distance are a tie, and not rounding's to decide. */
const TIE = 1e-13;

function leastDifference(row: Float64Array, divergences: Float64Array): number {
  let least = Infinity;
  for (let index = 0; index < row.length; index++) {
    const difference = row[index]! - divergences[index]!;
    if (difference < least) least = difference;
  }
  return least;
}

class Joining {
  readonly #matrix: Triangle;
  readonly #nodes: TreeNode[];
  // These are by slot. An empty slot's divergence is -Infinity, so that it never has the least score.
  readonly #sums: Float64Array;
  readonly #divergences: Float64Array;
  /** Less `#rise`, a lower bound on the row's d(i, j) - u(j). */
  readonly #floors: Float64Array;
  readonly #lines: [Float64Array, Float64Array];
  /** The sum, over the joins so far, of the greatest rise in any divergence. */
  #rise = 0;
  #tie = 0;
  /** The row with the lowest bound. */
  #favourite = 0;

  constructor(distances: Float64Array, tips: TreeNode[]) {
    const bySlot = (): Float64Array => new Float64Array(tips.length);
    this.#matrix = new Triangle(distances, tips.length);
    this.#nodes = [...tips];
    this.#sums = bySlot();
    this.#divergences = bySlot();
    this.#floors = bySlot();
    this.#lines = [bySlot(), bySlot()];
  }

  *run(): Generator<number, TreeNode> {
    const matrix = this.#matrix;
    yield* this.#refresh();
    while (matrix.slots.length > 3) {
      this.#join(...this.#bestPair());
      yield matrix.slots.length;
      if (!matrix.isSparse) continue;
      yield* matrix.squeeze([this.#nodes]);
      yield* this.#refresh();
    }
    return this.#joinLast();
  }

  /** Works out the sums afresh, which drops their rounding errors. No slot may be empty. */
  *#refresh(): Generator<number, void> {
    const { slots } = this.#matrix;
    this.#sums.fill(0);
    for (const slot of slots) {
      this.#addUp(slot);
      yield 0;
    }
    for (const slot of slots) this.#divergences[slot] = this.#sums[slot]! / (slots.length - 2);
    this.#rise = 0;
    let least = Infinity;
    for (const slot of slots) {
      const score = this.#search(slot);
      if (score < least) [least, this.#favourite] = [score, slot];
      yield 0;
    }
  }

  #addUp(slot: number): void {
    const [row, later] = [this.#matrix.row(slot), this.#sums.subarray(slot + 1)];
    let sum = 0;
    let largest = 0;
    for (let index = 0; index < row.length; index++) {
      const distance = row[index]!;
      sum += distance;
      later[index]! += distance;
      if (distance > largest) largest = distance;
    }
    this.#sums[slot]! += sum;
    this.#tie = Math.max(this.#tie, TIE * largest);
  }

  /** The least score of a slot with any later one. */
  #search(slot: number): number {
    const least = leastDifference(this.#matrix.row(slot), this.#divergences.subarray(slot + 1));
    this.#floors[slot] = least + this.#rise;
    return least - this.#divergences[slot]!;
  }

  /** The pair with the least score, or of several, the first. */
  #bestPair(): [first: number, second: number] {
    const { slots } = this.#matrix;
    const [floors, divergences, rise, tie] = [
      this.#floors,
      this.#divergences,
      this.#rise,
      this.#tie,
    ];
    // An earlier row may tie with the favourite. Once a row leads, a later one has to beat it.
    let first = this.#favourite;
    let toBeat = this.#search(first) + tie;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index]!;
      if (floors[slot]! - rise - divergences[slot]! > toBeat) continue;
      const score = this.#search(slot);
      if (score > toBeat) continue;
      first = slot;
      // The smallest double keeps a tie from winning when every distance is 0.
      toBeat = score - tie - Number.MIN_VALUE;
    }

    const [row, later] = [this.#matrix.row(first), divergences.subarray(first + 1)];
    const least = leastDifference(row, later);
    let offset = 0;
    while (row[offset]! - later[offset]! > least + tie) offset++;
    return [first, first + 1 + offset];
  }

  /** The new node takes the first one's slot. */
  #join(first: number, second: number): void {
    const [matrix, nodes, divergences] = [this.#matrix, this.#nodes, this.#divergences];
    const [line, other] = this.#lines;
    matrix.read(first, line);
    matrix.read(second, other);
    const distance = line[second]!;
    const children = [nodes[first]!, nodes[second]!];
    children[0]!.length = (distance + (divergences[first]! - divergences[second]!)) / 2;
    children[1]!.length = distance - children[0]!.length;
    nodes[first] = { length: 0, children };

    matrix.remove(second);
    divergences[second] = -Infinity;
    this.#measureNewNode(first, distance);
    matrix.write(first, line);
    this.#updateBounds(first);
  }

  /** Turns the first line into the new node's distances, and updates every sum and divergence. */
  #measureNewNode(joined: number, distance: number): void {
    const { slots } = this.#matrix;
    const [sums, divergences] = [this.#sums, this.#divergences];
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
    this.#rise += rise;
  }

  /** Lets the earlier rows' bounds cover the new node, and finds the favourite for the next join. */
  #updateBounds(joined: number): void {
    const { slots } = this.#matrix;
    const [floors, divergences, [line]] = [this.#floors, this.#divergences, this.#lines];
    const offset = this.#rise - divergences[joined]!;
    this.#search(joined);
    let lowest = Infinity;
    let favourite = 0;
    // The last slot has no later one to pair with.
    for (let index = 0; index < slots.length - 1; index++) {
      const slot = slots[index]!;
      if (slot < joined && line[slot]! + offset < floors[slot]!)
        floors[slot] = line[slot]! + offset;
      const bound = floors[slot]! - divergences[slot]!;
      if (bound < lowest) {
        lowest = bound;
        favourite = slot;
      }
    }
    this.#favourite = favourite;
  }

  /** The tree has no root, so the last three nodes meet at one point. */
  #joinLast(): TreeNode {
    const [a, b, c] = this.#matrix.slots as unknown as [number, number, number];
    const between = (i: number, j: number): number => this.#matrix.row(i)[j - i - 1]!;
    const [ab, ac, bc] = [between(a, b), between(a, c), between(b, c)];
    const lengths = [(ab + ac - bc) / 2, (ab + bc - ac) / 2, (ac + bc - ab) / 2];
    const children = [a, b, c].map((slot, i) => ({ ...this.#nodes[slot]!, length: lengths[i]! }));
    return { length: 0, children };
  }
}

/** Joins two or more tips, and overwrites `distances`. It yields the pairs that each step removes. */
export function* joinNeighbours(
  distances: Float64Array,
  tips: TreeNode[],
): Generator<number, TreeNode> {
  if (tips.length > 2) return yield* new Joining(distances, tips).run();
  return { length: 0, children: tips.map((tip) => ({ ...tip, length: distances[0]! / 2 })) };
}
