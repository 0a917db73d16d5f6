import { createSlicer } from '../compute/slices.ts';
import type { Samples } from '../input/samples.ts';
import { invalidArgument, noFiniteDistance, treeTooLarge } from '../messages.ts';
import { joinNeighbours } from '../trees/neighbour-joining.ts';
import { rootAtMidpoint, rootAtTip } from '../trees/root.ts';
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

function checkRoot(ids: string[], { root }: TreeOptions): void {
  if (root === undefined || root === 'midpoint' || ids.includes(root)) return;
  throw invalidArgument('root', "'midpoint' or the id of a sample", root);
}

/**
 * Builds the tree from a matrix of the pairs i < j, and overwrites that matrix. Progress counts the
 * pairs joined.
 */
export async function treeOfMatrix(
  distances: Float64Array,
  ids: string[],
  options: TreeOptions,
): Promise<Tree> {
  const { method = 'nj', negative, root, signal, onProgress } = options;
  checkRoot(ids, options);
  const tips = ids.map((id): TreeNode => ({ id, length: 0, children: [] }));
  if (tips.length === 1) return new Tree({ length: 0, children: tips });

  const inSlices = createSlicer();
  const matrix = new Triangle(distances, ids.length);
  const totals = await inSlices(matrix.addUp(), () => signal?.throwIfAborted());
  checkFinite(matrix, totals.sums, ids);
  const join = method === 'nj' ? joinNeighbours : joinByAverage;
  const top = await inSlices(join(matrix, tips, totals), (done) =>
    onProgress?.({ done: Math.min(done, distances.length - 1), total: distances.length }),
  );
  if (negative === 'zero') clearNegativeLengths(top);
  if (root === undefined) return new Tree(top);
  return new Tree(root === 'midpoint' ? rootAtMidpoint(top) : rootAtTip(top, root));
}

export async function treeOf(sequences: Samples, options: TreeOptions): Promise<Tree> {
  const { signal, onProgress } = options;
  const { ids } = sequences;
  checkRoot(ids, options);
  const job = jobFor('matrix', [sequences], options);
  // For progress, each pair counts twice: once when it is measured, and once when a join removes it
  // from the matrix.
  const total = 2 * job.end;
  const report = (done: number): void => {
    signal?.throwIfAborted();
    onProgress?.({ done, total });
    signal?.throwIfAborted();
  };
  const measuring = { ...options, onProgress: ({ done }: Progress) => report(done) };
  const joining = { ...options, onProgress: ({ done }: Progress) => report(job.end + done) };
  const distances = await matrixOf(job, measuring, (pairs) => treeTooLarge(ids.length, pairs));
  const tree = await treeOfMatrix(distances, ids, joining);
  report(total);
  return tree;
}
