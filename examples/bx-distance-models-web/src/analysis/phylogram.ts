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

interface Visit {
  node: TreeNode;
  depth: number;
  parent: number;
}

/** Every node, with each parent before its children. A negative length is drawn as 0. */
function walk(root: TreeNode): Visit[] {
  const visits: Visit[] = [{ node: root, depth: 0, parent: 0 }];
  for (const [parent, { node, depth }] of visits.entries()) {
    for (const child of node.children) {
      visits.push({ node: child, depth: depth + Math.max(0, child.length), parent });
    }
  }
  return visits;
}

/** Of two siblings, the one with fewer tips is drawn above. */
export function drawTree(tree: Tree): Phylogram {
  const visits = walk(tree.root);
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
