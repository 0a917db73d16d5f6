import { isShadowed } from './query.ts';
import type { Clause } from './query.ts';
import { describe } from './sections.ts';
import type { Section } from './sections.ts';
import type { Settings } from './settings.ts';

/**
 * Returns the depth of the clause's deepest value, so that the order of its values does not matter.
 */
export const depthOf = ({ terms }: Clause): number =>
  terms.reduce((deepest, { depth }) => Math.max(deepest, depth), 0);

/**
 * Returns how many dimensions a section names, and the total depth of its values in their
 * hierarchies.
 */
function specificity({ clauses }: Section): [count: number, depth: number] {
  const innermost = clauses.filter((clause) => !isShadowed(clause, clauses));
  return [innermost.length, innermost.reduce((sum, clause) => sum + depthOf(clause), 0)];
}

/** Compares two lists of numbers by the first item that differs. */
export function compareLists(a: number[], b: number[]): number {
  const at = a.findIndex((value, index) => value !== b[index]);
  return at < 0 ? 0 : a[at]! - (b[at] ?? 0);
}

/**
 * Returns all sections in the order that they apply: layer by layer, with each layer's root first.
 */
export function orderSections(layers: Section[][], { ordering }: Settings): Section[] {
  return layers.flatMap(([root, ...sections], layer) => {
    const { order, ranks } = ordering[layer]!;
    if (order === 'specificity') {
      sections.sort((a, b) => compareLists(specificity(a), specificity(b)));
    } else if (typeof order === 'function') {
      sections.sort((a, b) => order(describe(a), describe(b)));
    } else {
      for (const section of sections) {
        const [key] = section.location as [string];
        if (Object.hasOwn(ranks, key)) section.rank = [...ranks[key]!];
      }
    }
    return [root!, ...sections];
  });
}
