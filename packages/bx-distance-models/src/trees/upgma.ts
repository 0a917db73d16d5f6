// UPGMA (Sokal and Michener, 1958), using a chain of nearest neighbours. It moves from each cluster
// to its nearest neighbour until two clusters are each other's nearest, and joins those. That takes
// quadratic time on any data.
//
// The matrix stores the sum of the distances between two clusters' members, not the mean. So counts
// stay exact, and equal means are recognized as a tie. The earlier cluster wins a tie.
import type { TreeNode } from '../types.ts';
import type { Triangle } from './triangle.ts';

function nearestTo(
  slot: number,
  sums: Float64Array,
  slots: Int32Array,
  sizes: Float64Array,
): number {
  let nearest = slot;
  let least = Infinity;
  for (let index = 0; index < slots.length; index++) {
    const other = slots[index]!;
    const mean = sums[other]! / sizes[other]!;
    if (mean < least && other !== slot) {
      least = mean;
      nearest = other;
    }
  }
  return nearest;
}

function addTo(line: Float64Array, other: Float64Array, slots: Int32Array): void {
  for (let index = 0; index < slots.length; index++) line[slots[index]!]! += other[slots[index]!]!;
}

/**
 * Joins two or more tips, and overwrites the matrix. After each step it yields the number of pairs
 * removed.
 */
export function* joinByAverage(matrix: Triangle, tips: TreeNode[]): Generator<number, TreeNode> {
  const nodes = [...tips];
  const bySlot = (): Float64Array => new Float64Array(tips.length);
  const [sizes, heights, line, other] = [bySlot().fill(1), bySlot(), bySlot(), bySlot()];
  let chain = [0];

  while (matrix.slots.length > 1) {
    const last = chain.at(-1)!;
    matrix.read(last, line);
    const nearest = nearestTo(last, line, matrix.slots, sizes);
    // If the nearest cluster is in the chain, it is normally the one before the last. It can be an
    // earlier one if rounding has broken a tie.
    const position = chain.lastIndexOf(nearest);
    if (position < 0) {
      chain.push(nearest);
      yield 0;
      continue;
    }
    chain = position > 0 ? chain.slice(0, position) : [0];

    const [first, second] = [Math.min(last, nearest), Math.max(last, nearest)];
    const mean = line[nearest]! / (sizes[first]! * sizes[second]!);
    const height = Math.max(mean / 2, heights[first]!, heights[second]!);
    for (const slot of [first, second]) nodes[slot]!.length = height - heights[slot]!;
    nodes[first] = { length: 0, children: [nodes[first]!, nodes[second]!] };
    heights[first] = height;
    sizes[first]! += sizes[second]!;
    matrix.read(nearest, other);
    matrix.remove(second);
    addTo(line, other, matrix.slots);
    matrix.write(first, line);
    yield matrix.slots.length;

    if (!matrix.isSparse) continue;
    chain = chain.map((slot) => matrix.slots.indexOf(slot));
    yield* matrix.squeeze([nodes, sizes, heights]);
  }
  return nodes[0]!;
}
