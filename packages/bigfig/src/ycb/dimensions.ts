import { isPlain } from '../objects.ts';
import type { ValueTree } from '../types.ts';
import { refuse } from './refuse.ts';
import type { Path } from './refuse.ts';

/** ycb's word for any value. */
export const ANY = '*';

export interface YcbDimension {
  name: string;
  tree: ValueTree;
  /** ycb applies a value after those above it. `*` is 0. */
  depths: Map<string, number>;
}

/** Reads a bundle's `dimensions`, which are in order of precedence. */
export function readDimensions(list: unknown, path: Path): YcbDimension[] {
  if (!Array.isArray(list)) refuse('dimensions that are not an array', path);
  const names = new Set<string>();
  return list.map((item: unknown, index) => {
    const [entry, extra] = isPlain(item) ? Object.entries(item) : [];
    if (!entry || extra) refuse('a dimension without exactly one name', [...path, `${index}`]);
    const [name, values] = entry;
    const at = [...path, `${index}`, name];
    if (names.has(name)) refuse(`the dimension "${name}", which stands twice`, at);
    names.add(name);

    const depths = new Map([[ANY, 0]]);
    const visit = (tree: unknown, depth: number): void => {
      if (!isPlain(tree)) refuse('values that are not an object or null', at);
      for (const [value, below] of Object.entries(tree)) {
        if (depths.has(value)) refuse(`the value "${value}", which stands twice`, at);
        depths.set(value, depth);
        visit(below ?? {}, depth + 1);
      }
    };
    visit(values ?? {}, 1);
    return { name, tree: (values ?? {}) as ValueTree, depths };
  });
}
