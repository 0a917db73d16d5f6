import { NEWICK_RULES, checkOptions } from '../options.ts';
import { rounder } from '../rounding.ts';
import type { NewickOptions, TreeNode } from '../types.ts';

/** Newick's own punctuation, and what NEXUS readers also split at. Underscores stay bare, as is usual. */
const NEEDS_QUOTES = /^$|[\s\p{Cc}()[\]':;,"={}\\]/u;

function toLabel(id: string): string {
  return NEEDS_QUOTES.test(id) ? `'${id.replaceAll("'", "''")}'` : id;
}

export class Tree {
  /** Neighbour joining finds no root, so this is then just the point where its last three nodes meet. */
  readonly root: TreeNode;

  constructor(root: TreeNode) {
    this.root = root;
  }

  /** One line, which ends with its semicolon. */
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
