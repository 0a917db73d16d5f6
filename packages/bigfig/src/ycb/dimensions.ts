import { ycbRepeated, ycbShape } from '../messages.ts';
import type { Path, ValueTree } from '../types.ts';
import { isPlain } from '../values/kinds.ts';

/** In ycb's settings, this matches any value. */
export const ANY = '*';

export interface YcbDimension {
  name: string;
  tree: ValueTree;
  /** The depth of each value in the tree, where `*` is 0. ycb applies deeper values later. */
  depths: Map<string, number>;
}

/** Reads a bundle's `dimensions`, which are in order of precedence. */
export function readDimensions(list: unknown, path: Path): YcbDimension[] {
  if (!Array.isArray(list)) throw ycbShape('dimensions', path);
  const names = new Set<string>();
  return list.map((item: unknown, index) => {
    const [entry, extra] = isPlain(item) ? Object.entries(item) : [];
    if (!entry || extra) throw ycbShape('dimension', [...path, `${index}`]);
    const [name, values] = entry;
    const at = [...path, `${index}`, name];
    if (names.has(name)) throw ycbRepeated('dimension', name, at);
    names.add(name);

    const depths = new Map([[ANY, 0]]);
    const visit = (tree: unknown, depth: number): void => {
      if (!isPlain(tree)) throw ycbShape('values', at);
      for (const [value, below] of Object.entries(tree)) {
        if (depths.has(value)) throw ycbRepeated('value', value, at);
        depths.set(value, depth);
        visit(below ?? {}, depth + 1);
      }
    };
    visit(values ?? {}, 1);
    return { name, tree: (values ?? {}) as ValueTree, depths };
  });
}
