import { NEWICK_RULES, checkOptions } from '../options.ts';
import { rounder } from '../rounding.ts';
import type { NewickOptions, TreeNode } from '../types.ts';

/** Newick's own punctuation, and what NEXUS readers also split at. Underscores stay bare, as is usual. */
const NEEDS_QUOTES = /^$|[\s\p{Cc}()[\]':;,"={}\\]/u;

function toLabel(id: string): string {
  return NEEDS_QUOTES.test(id) ? `'${id.replaceAll("'", "''")}'` : id;
}

/** A neighbour-joining or UPGMA tree, as the `tree` method returns it. */
export class Tree {
  /** Without the `root` option, neighbour joining puts this where its last three nodes meet. */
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

  /** Returns the tree in Newick format, as one line that ends with a semicolon. */
  toNewick(options: NewickOptions = {}): string {
    const { precision } = checkOptions(options, NEWICK_RULES);
    const round = precision === undefined ? Number : rounder(precision);
    const parts: string[] = [];
    // Not by recursion, because a tree of near-identical genomes can be thousands of nodes deep.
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
