// Moves a tree's root. Nothing here recurses, as a tree can be thousands of nodes deep.
import type { TreeNode } from '../types.ts';

type Parents = Map<TreeNode, TreeNode | undefined>;

/** Each node's parent, with parents before their children. */
function parentsOf(root: TreeNode): Parents {
  const parents: Parents = new Map([[root, undefined]]);
  for (const [node] of parents) for (const child of node.children) parents.set(child, node);
  return parents;
}

/** A negative branch counts as 0 when paths are compared. */
const lengthOf = (node: TreeNode): number => Math.max(0, node.length);

/** Puts the child with fewer tips first, so that tips follow in the order in which they branch off. */
function ladderize(root: TreeNode): TreeNode {
  const tips = new Map<TreeNode, number>();
  for (const node of [...parentsOf(root).keys()].reverse()) {
    node.children.sort((a, b) => tips.get(a)! - tips.get(b)!);
    tips.set(node, node.children.reduce((sum, child) => sum + tips.get(child)!, 0) || 1);
  }
  return root;
}

/**
 * Puts a new root on the branch above `node`, `height` away from it. This destroys the old tree.
 */
function rootAbove(node: TreeNode, height: number, parents: Parents): TreeNode {
  const root: TreeNode = { length: 0, children: [node] };
  let [below, holder, length] = [node, root, node.length - height];
  node.length = height;
  // Each ancestor in turn becomes a child of the node that was below it.
  for (let above = parents.get(node); above; above = parents.get(above)) {
    above.children = above.children.filter((child) => child !== below);
    [above.length, length] = [length, above.length];
    if (above.children.length === 1 && !parents.get(above)) {
      // An old root that had two children now has only one, so merge its two branches.
      above.children[0]!.length += above.length;
      holder.children.push(above.children[0]!);
    } else {
      holder.children.push(above);
    }
    [below, holder] = [above, above];
  }
  return ladderize(root);
}

/** Roots the tree halfway along the branch of one tip. */
export function rootAtTip(root: TreeNode, id: string): TreeNode {
  const parents = parentsOf(root);
  const tip = [...parents.keys()].find((node) => node.id === id)!;
  return rootAbove(tip, tip.length / 2, parents);
}

/** Roots the tree halfway along the longest path between two tips. */
export function rootAtMidpoint(root: TreeNode): TreeNode {
  const parents = parentsOf(root);
  /** For each node, the farthest tip below it. */
  const farthest = new Map<TreeNode, { tip: TreeNode; depth: number }>();
  let longest = { tip: root, length: -1 };
  for (const node of [...parents.keys()].reverse()) {
    const [first = { tip: node, depth: 0 }, second] = node.children
      .map((child) => ({
        ...farthest.get(child)!,
        depth: farthest.get(child)!.depth + lengthOf(child),
      }))
      .sort((a, b) => b.depth - a.depth);
    farthest.set(node, first);
    if (second && first.depth + second.depth > longest.length) {
      longest = { tip: first.tip, length: first.depth + second.depth };
    }
  }
  let [node, left] = [longest.tip, longest.length / 2];
  while (left > lengthOf(node) && parents.get(node) !== root) {
    left -= lengthOf(node);
    node = parents.get(node)!;
  }
  return rootAbove(node, Math.min(left, lengthOf(node)), parents);
}
