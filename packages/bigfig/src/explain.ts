import { copy, isEmpty, isPlain } from './objects.ts';
import { describe } from './sections.ts';
import type { Section } from './sections.ts';
import type { Explanation, Setting, Tree } from './types.ts';

/** Walks a result beside the sections that made it. */
export function explain(result: Tree, sections: Section[]): Explanation[] {
  const visit = (tree: Tree, above: string[], layers: Setting[]): Explanation[] =>
    Object.entries(tree).flatMap(([key, value]) => {
      const path = [...above, key];
      // A layer that put a non-object further up was overridden by all that now lies below.
      const here = layers.flatMap((layer) => {
        if (!isPlain(layer.value)) return layer;
        return Object.hasOwn(layer.value, key) ? { ...layer, value: layer.value[key] } : [];
      });
      if (isPlain(value) && !isEmpty(value)) return visit(value, path, here);
      return copy({ path, value, section: (here.pop() ?? top[0]!).section, overrode: here });
    });
  const top = sections.map((section) => ({ value: section.body, section: describe(section) }));
  return visit(result, [], top);
}
