import { describe } from '../parse/sections.ts';
import type { Section } from '../parse/sections.ts';
import type { Explanation, Setting, Tree } from '../types.ts';
import { copy } from '../values/copy.ts';
import { isEmpty, isPlain } from '../values/kinds.ts';
import { childWrites, rootWrites } from './writes.ts';
import type { Write } from './writes.ts';

const toSetting = ({ value, section }: Write): Setting => ({
  value: copy(value),
  section: describe(section),
});

/** Walks a result, and finds the sections that wrote each of its leaves. */
export function explain(result: Tree, sections: Section[]): Explanation[] {
  function visit(tree: Tree, above: string[], writes: Write[]): Explanation[] {
    const children = childWrites(writes);
    return Object.entries(tree).flatMap(([key, value]) => {
      const path = [...above, key];
      // A replaced merger may add a key that no section has.
      const here = children.get(key) ?? [];
      if (isPlain(value) && !isEmpty(value)) return visit(value, path, here);
      const section = describe(here.at(-1)?.section ?? sections[0]!);
      return { path, value, section, overrode: here.slice(0, -1).map(toSetting) };
    });
  }
  return visit(result, [], rootWrites(sections));
}
