import { NEWICK_RULES, checkOptions } from '../options.ts';
import { rounder } from '../rounding.ts';
import type { NewickOptions, TreeNode } from '../types.ts';

/**
 * Newick's punctuation, and the characters at which NEXUS readers split a label. By convention,
 * underscores are not quoted.
 */
const NEEDS_QUOTES = /^$|[\s\p{Cc}()[\]':;,"={}\\]/u;

function toLabel(id: string): string {
  return NEEDS_QUOTES.test(id) ? `'${id.replaceAll("'", "''")}'` : id;
}

/** A neighbour-joining or UPGMA tree, as the `tree` method returns it. */
export class Tree {
  /**
   * The root node. A neighbour-joining tree has no true root, so without the `root` option this is
   * the point where its last three nodes were joined.
   */
  readonly root: TreeNode;

  constructor(root: TreeNode) {
    this.root = root;
  }

  /** The tips' ids, in the order of the Newick text, so that relatives are side by side. */
  get ids(): string[] {
    const ids: string[] = [];
    for (const waiting = [this.root]; waiting.length > 0;) {
      const { id, children } = waiting.pop()!;
      if (id !== undefined) ids.push(id);
      waiting.push(...children.toReversed());
    }
    return ids;
  }

  /**
   * Returns the tree in Newick format, as one line that ends with a semicolon. Throws a
   * `DistanceError` for an invalid option.
   */
  toNewick(options: NewickOptions = {}): string {
    const { precision } = checkOptions(options, NEWICK_RULES);
    const round = precision === undefined ? Number : rounder(precision);
    const parts: string[] = [];
    // Use a loop, because a tree of near-identical genomes can be thousands of nodes deep.
    const waiting: (TreeNode | string)[] = [';', this.root];
    while (waiting.length > 0) {
      const item = waiting.pop()!;
      if (typeof item === 'string') {
        parts.push(item);
        continue;
      }
      const label = item.id === undefined ? '' : toLabel(item.id);
      waiting.push(item === this.root ? label : `${label}:${round(item.length)}`);
      if (item.children.length === 0) continue;
      const listed = item.children.flatMap((child, index) => [index === 0 ? '(' : ',', child]);
      waiting.push(')', ...listed.reverse());
    }
    return parts.join('');
  }
}
