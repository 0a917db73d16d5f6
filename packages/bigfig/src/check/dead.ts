import { describe } from '../parse/sections.ts';
import type { Section } from '../parse/sections.ts';
import { childWrites, rootWrites } from '../read/writes.ts';
import type { Write } from '../read/writes.ts';
import type { SectionInfo } from '../types.ts';
import { isPlain } from '../values/kinds.ts';
import type { Space } from './space.ts';
import { judge } from './winners.ts';

/** A value that no context can get. */
export interface DeadValue {
  section: SectionInfo;
  path: string[];
  /** The sections that override it between them. Empty if its own section can never match. */
  by: SectionInfo[];
}

export function findDead(sections: Section[], space: Space): DeadValue[] {
  const dead: DeadValue[] = [];
  function visit(writes: Write[], path: string[]): void {
    const leaves = [...writes.keys()].filter(
      (at) => !writes[at]!.isAbove && !isPlain(writes[at]!.value),
    );
    const verdictOf =
      leaves.length > 0
        ? judge(
            writes.map(({ section }) => section),
            space,
          )
        : undefined;
    for (const at of leaves) {
      const { beatenBy } = verdictOf!(at);
      if (beatenBy) {
        dead.push({ section: describe(writes[at]!.section), path, by: beatenBy.map(describe) });
      }
    }
    for (const [key, below] of childWrites(writes)) visit(below, [...path, key]);
  }
  visit(rootWrites(sections), []);
  return dead;
}
