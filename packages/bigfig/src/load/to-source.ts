import { MAX_DEPTH, MAX_VALUES } from '../limits.ts';
import { tooDeep, tooManyValues } from '../messages.ts';
import { UNSET } from '../parse/sections.ts';
import type { Path, Position, Tree } from '../types.ts';
import { Mapping } from './file.ts';
import type { Node } from './file.ts';
import type { ParsedFile } from './read-file.ts';

export type MapText = (text: string, path: Path, position: () => Position) => unknown;

/**
 * JavaScript lists integer keys such as `404` first, which would change the order of the sections
 * under them. If that happens, return a proxy that lists the keys in the file's order.
 */
function inOrder(tree: Tree, keys: string[]): Tree {
  return Object.keys(tree).every((key, at) => key === keys[at])
    ? tree
    : new Proxy(tree, { ownKeys: () => keys });
}

/**
 * Counts the values without expanding aliases, so that a file whose aliases grow exponentially
 * throws at once.
 */
function checkSize({ file, root }: ParsedFile): void {
  const sizes = new Map<unknown, number>();
  function sizeOf({ content, offset }: Node): number {
    if (!(content instanceof Mapping) && !Array.isArray(content)) return 0;
    let size = sizes.get(content);
    if (size !== undefined) return size;
    size = 0;
    for (const child of (content as Node[]).values()) size += 1 + sizeOf(child);
    if (size > MAX_VALUES) throw file.locate(tooManyValues([]), offset);
    sizes.set(content, size);
    return size;
  }
  sizeOf(root);
}

/** Converts a file's nodes to a source, with `mapText` applied to each string. */
export function toSource(parsed: ParsedFile, prefix: string, mapText: MapText): unknown {
  checkSize(parsed);
  const path: string[] = [];

  function childValue(key: string, node: Node, isInArray: boolean): unknown {
    if (path.push(key) > MAX_DEPTH) throw parsed.file.locate(tooDeep([]), node.offset);
    const value = toValue(node, isInArray);
    path.pop();
    return value;
  }

  function toValue({ content, offset }: Node, isInArray: boolean): unknown {
    if (typeof content === 'string') {
      return mapText(content, path, () => parsed.file.position(offset));
    }
    if (Array.isArray(content)) {
      const items = content.map((item: Node, index) => childValue(String(index), item, true));
      return items.filter((item) => item !== UNSET);
    }
    if (!(content instanceof Mapping)) return content;
    const tree: Tree = {};
    const keys: string[] = [];
    for (const [key, node] of content) {
      // A section whose lines are all commented out sets nothing.
      if (key === '__proto__' || (node.content === null && key.startsWith(prefix))) continue;
      tree[key] = childValue(key, node, isInArray);
      keys.push(key);
    }
    // A key that contains only such sections must behave like any key that contains only sections
    // (see parse/hollow.ts). So give it a section that sets nothing.
    const isEmptied = keys.length === 0 && content.size > 0 && path.length > 0 && !isInArray;
    return isEmptied ? { [prefix]: { '': UNSET } } : inOrder(tree, keys);
  }

  return toValue(parsed.root, false) ?? {};
}
