import { shippedOf } from '../match/shipped.ts';
import { declare, hasMatcher, termFor } from '../parse/dimensions.ts';
import type { Dimension } from '../parse/dimensions.ts';
import type { Clause } from '../parse/query.ts';
import type { Section } from '../parse/sections.ts';
import { Rivals } from '../read/rivals.ts';
import { childWrites, rootWrites } from '../read/writes.ts';
import type { Write } from '../read/writes.ts';
import type { Tree } from '../types.ts';
import { isPlain } from '../values/kinds.ts';

type Part = Pick<Section, 'clauses' | 'body'>;

const SCOPE = { budget: 10_000, hasArrays: true };

/**
 * What a user's matcher accepts is unknown, except that equal text matches alike. So its conditions
 * are compared as if the dimension were plain text.
 */
function withKnownConditions(parts: Part[], matchesPlainly: boolean): Part[] {
  const standIns = new Map<Dimension, Dimension>();
  function toKnown(clause: Clause): Clause {
    const { dimension, terms } = clause;
    if (matchesPlainly && (!hasMatcher(dimension) || shippedOf(dimension.declared))) return clause;
    const standIn = standIns.get(dimension) ?? declare(dimension.name, true);
    standIns.set(dimension, standIn);
    return { dimension: standIn, terms: terms.map(({ value }) => termFor(standIn, value, [])) };
  }
  return parts.map(({ clauses, body }) => ({ clauses: clauses.map(toKnown), body }));
}

/** Removes from the bodies each value that later parts override in every context. */
export function removeUnreadable(parts: Part[], matchesPlainly: boolean): void {
  function visit(parentWrites: Write<Part>[]): void {
    const parents = new Map(parentWrites.map(({ section, value }) => [section, value as Tree]));
    for (const [key, writes] of childWrites(parentWrites)) {
      if (writes.length === 1 && writes[0]!.section.clauses.length === 0) continue;
      const rivals = new Rivals(writes, SCOPE);
      const replaces = (at: number): boolean => !isPlain(writes[at]!.value);
      const kept = writes.filter(({ section, value, isAbove }, at) => {
        if (isAbove) return true;
        const parent = parents.get(section)!;
        if (rivals.overriders(at, replaces)) {
          delete parent[key];
          return false;
        }
        // A later object hides this value, but needs something here to clear what lay beneath.
        if (!isPlain(value) && rivals.overriders(at)) parent[key] = null;
        return true;
      });
      visit(kept);
    }
  }
  visit(rootWrites(withKnownConditions(parts, matchesPlainly)));
}
