import { describe } from '../parse/sections.ts';
import { inspect } from '../read/inspect.ts';
import type { AnyConfig } from '../read/inspect.ts';
import { Rivals } from '../read/rivals.ts';
import { writesByPath } from '../read/writes.ts';
import type { SectionInfo } from '../types.ts';
import { isPlain } from '../values/kinds.ts';
import { DEFAULT_BUDGET } from './space.ts';

/** A value in the source that no context can read. */
export interface DeadValue {
  /** The section that sets the value. */
  section: SectionInfo;
  /** The keys that would lead to the value in a result. */
  path: string[];
  /** The sections that together override this value. Empty if its own section can never match. */
  by: SectionInfo[];
}

/**
 * Finds the dead values. A value for which `mayBeUnset` is true does not count as overriding
 * anything.
 */
export function findDead(
  config: AnyConfig,
  budget = DEFAULT_BUDGET,
  mayBeUnset = (_value: unknown): boolean => false,
): DeadValue[] {
  const { sections, builtIn } = inspect(config, 'config');
  // A replaced matcher or merger may return a value that the built-in ones never would.
  if (!builtIn.matcher || !builtIn.merger) return [];
  const dead: DeadValue[] = [];
  for (const { path, writes } of writesByPath(sections)) {
    let rivals: Rivals | undefined;
    for (const [at, { section, value, isAbove }] of writes.entries()) {
      if (isAbove || isPlain(value)) continue;
      rivals ??= new Rivals(writes, { budget });
      const by = rivals
        .overriders(at, (later) => !mayBeUnset(writes[later]!.value))
        ?.map((later) => describe(writes[later]!.section));
      if (by) dead.push({ section: describe(section), path, by });
    }
  }
  return dead;
}
