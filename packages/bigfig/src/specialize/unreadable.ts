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
 * We cannot know what a custom matcher accepts, only that two sections with the same text match the
 * same contexts. So this replaces each such dimension with one that compares plain text.
 */
function withKnownConditions(parts: Part[], hasBuiltInMatcher: boolean): Part[] {
  const substitutes = new Map<Dimension, Dimension>();
  function toKnown(clause: Clause): Clause {
    const { dimension, terms } = clause;
    if (hasBuiltInMatcher && (!hasMatcher(dimension) || shippedOf(dimension.declared))) {
      return clause;
    }
    const substitute = substitutes.get(dimension) ?? declare(dimension.name, true);
    substitutes.set(dimension, substitute);
    return {
      dimension: substitute,
      terms: terms.map(({ value }) => termFor(substitute, value, [])),
    };
  }
  return parts.map(({ clauses, body }) => ({ clauses: clauses.map(toKnown), body }));
}

/**
 * Removes from the bodies each value that later sections override in every context. It cannot use
 * `writesByPath`, because the writes that it removes at one path must not count at the paths below.
 */
export function removeUnreadable(parts: Part[], hasBuiltInMatcher: boolean): void {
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
        // A later object always replaces this value, so the value need not be sent. But it also
        // clears the keys of earlier objects, and `null` does the same.
        if (!isPlain(value) && rivals.overriders(at)) parent[key] = null;
        return true;
      });
      visit(kept);
    }
  }
  visit(rootWrites(withKnownConditions(parts, hasBuiltInMatcher)));
}
