import { excludes } from '../parse/query.ts';
import type { Section } from '../parse/sections.ts';
import { writesByPath } from '../read/writes.ts';
import type { Write } from '../read/writes.ts';
import { typeOf } from './convert.ts';
import type { ValueType } from './convert.ts';

/**
 * Fills in `types` for the symbols that are placeholders for variables. Each symbol gets the type
 * of the last earlier value that the same context could get. A `null` decides the type only if
 * there is no other value.
 */
export function inferTypes(sections: Section[], types: Map<unknown, ValueType>): void {
  for (const { writes } of writesByPath(sections)) {
    for (const [at, { section, value, isAbove }] of writes.entries()) {
      if (isAbove || !types.has(value)) continue;
      const isBeneath = (earlier: Write, index: number): boolean =>
        index < at &&
        !earlier.isAbove &&
        !earlier.section.clauses.some((a) => section.clauses.some((b) => excludes(a, b)));
      const beneath =
        writes.findLast((earlier, index) => earlier.value !== null && isBeneath(earlier, index)) ??
        writes.findLast(isBeneath);
      if (beneath) types.set(value, types.get(beneath.value) ?? typeOf(beneath.value));
    }
  }
}
