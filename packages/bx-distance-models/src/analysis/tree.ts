import { createSlicer } from '../compute/slices.ts';
import type { Sequences } from '../input/builder.ts';
import { noFiniteDistance, treeTooLarge } from '../messages.ts';
import { joinNeighbours } from '../trees/neighbour-joining.ts';
import { Tree } from '../trees/tree.ts';
import { Triangle } from '../trees/triangle.ts';
import { joinByAverage } from '../trees/upgma.ts';
import type { Progress, TreeNode, TreeOptions } from '../types.ts';
import { jobFor, matrixOf } from './distances.ts';

function checkFinite(matrix: Triangle, sums: Float64Array, ids: string[]): void {
  const row = sums.findIndex((sum) => !Number.isFinite(sum));
  if (row < 0) return;
  const column = row + 1 + matrix.row(row).findIndex((distance) => !Number.isFinite(distance));
  throw noFiniteDistance(ids[row]!, ids[column]!, matrix.at(row, column));
}

function clearNegativeLengths(root: TreeNode): void {
  const nodes = [root];
  for (const node of nodes) {
    node.length = Math.max(0, node.length);
    nodes.push(...node.children);
  }
}

export async function treeOf(sequences: Sequences, options: TreeOptions): Promise<Tree> {
  const { method = 'nj', negative, signal, onProgress } = options;
  const { ids } = sequences;
  const job = jobFor('matrix', [sequences], options);
  // Each pair counts twice: when it is measured, and when a join takes it out of the matrix.
  const total = 2 * job.end;
  const report = (done: number): void => {
    signal?.throwIfAborted();
    onProgress?.({ done, total });
    signal?.throwIfAborted();
  };
  const measuring = { ...options, onProgress: ({ done }: Progress) => report(done) };
  const distances = await matrixOf(job, measuring, (pairs) => treeTooLarge(ids.length, pairs));

  const inSlices = createSlicer();
  const matrix = new Triangle(distances, ids.length);
  const totals = await inSlices(matrix.addUp(), () => signal?.throwIfAborted());
  checkFinite(matrix, totals.sums, ids);
  const tips = ids.map((id): TreeNode => ({ id, length: 0, children: [] }));
  const join = method === 'nj' ? joinNeighbours : joinByAverage;
  const root =
    tips.length === 1
      ? { length: 0, children: tips }
      : await inSlices(join(matrix, tips, totals), (done) =>
          report(Math.min(job.end + done, total - 1)),
        );
  if (negative === 'zero') clearNegativeLengths(root);
  report(total);
  return new Tree(root);
}
