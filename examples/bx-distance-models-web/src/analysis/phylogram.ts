// Lays a tree out as a phylogram. Nothing here recurses, as a tree can be thousands of nodes deep.
import type { Tree, TreeNode } from 'bx-distance-models';

/** `depth` is the distance from the root, and `row` counts tips from the top. */
export interface Point {
  id?: string;
  depth: number;
  row: number;
  /** Its position among the points. The root is the first, and its own parent. */
  parent: number;
}

export interface Phylogram {
  points: Point[];
  newick: string;
}

type Branches = Map<TreeNode, { to: TreeNode; length: number }[]>;

interface Visit {
  node: TreeNode;
  depth: number;
  parent: number;
}

/** Each node's branches, in both directions. A negative length cannot be drawn, and counts as 0. */
function branchesOf(root: TreeNode): Branches {
  const branches: Branches = new Map([[root, []]]);
  for (const [node, own] of branches) {
    for (const child of node.children) {
      const length = Math.max(0, child.length);
      own.push({ to: child, length });
      branches.set(child, [{ to: node, length }]);
    }
  }
  return branches;
}

/** Every node, with each parent before its children. */
function walk(branches: Branches, start: TreeNode): Visit[] {
  const visits: Visit[] = [{ node: start, depth: 0, parent: 0 }];
  for (const [index, { node, depth, parent }] of visits.entries()) {
    for (const { to, length } of branches.get(node)!) {
      if (to !== visits[parent]!.node) {
        visits.push({ node: to, depth: depth + length, parent: index });
      }
    }
  }
  return visits;
}

const deepest = (visits: Visit[]): Visit => visits.reduce((a, b) => (b.depth > a.depth ? b : a));

/** Adds a node halfway along the longest path, and gives it. */
function addMidpoint(branches: Branches, root: TreeNode): TreeNode {
  const visits = walk(branches, deepest(walk(branches, root)).node);
  let below = deepest(visits);
  const half = below.depth / 2;
  if (half === 0) return root;
  while (visits[below.parent]!.depth > half) below = visits[below.parent]!;

  const midpoint: TreeNode = { length: 0, children: [] };
  const ends = [below, visits[below.parent]!];
  branches.set(midpoint, []);
  for (const [index, { node, depth }] of ends.entries()) {
    const length = Math.abs(depth - half);
    const old = branches.get(node)!.find(({ to }) => to === ends[1 - index]!.node)!;
    Object.assign(old, { to: midpoint, length });
    branches.get(midpoint)!.push({ to: node, length });
  }
  return midpoint;
}

/** Of two siblings, the one with fewer tips is drawn above. */
export function drawTree(tree: Tree, atMidpoint: boolean): Phylogram {
  const branches = branchesOf(tree.root);
  const visits = walk(branches, atMidpoint ? addMidpoint(branches, tree.root) : tree.root);
  const sizes = visits.map(({ node }): number => (node.id === undefined ? 0 : 1));
  const children = visits.map((): number[] => []);
  for (let index = visits.length - 1; index > 0; index--) {
    sizes[visits[index]!.parent]! += sizes[index]!;
    children[visits[index]!.parent]!.unshift(index);
  }

  const rows = visits.map(() => 0);
  for (const [index, own] of children.entries()) {
    let row = rows[index]!;
    for (const child of own.sort((a, b) => sizes[a]! - sizes[b]!)) {
      rows[child] = row;
      row += sizes[child]!;
    }
  }
  for (let index = visits.length - 1; index >= 0; index--) {
    const own = children[index]!;
    if (own.length > 0) rows[index] = (rows[own[0]!]! + rows[own.at(-1)!]!) / 2;
  }
  const points = visits.map(({ node: { id }, depth, parent }, index) => ({
    id,
    depth,
    parent,
    row: rows[index]!,
  }));
  return { points, newick: tree.toNewick() };
}
