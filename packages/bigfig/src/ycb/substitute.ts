import { MAX_DEPTH, MAX_FILE_BYTES } from '../limits.ts';
import { tooDeep, ycbTextTooLong } from '../messages.ts';
import type { Path, Tree } from '../types.ts';
import { isPlain } from '../values/kinds.ts';

/**
 * Matches what ycb 2.3 treats as a reference. `.-_` is a range of characters there, so it is one
 * here too.
 */
const REFERENCE = /\$\$([\w.-_]+?)\$\$/g;

/** ycb sets a key to this text if the key refers to something other than an object. */
const BAD_KEY = '--YCB-SUBSTITUTION-ERROR--';

/** Returns the dotted path if the text is one reference and nothing else. */
function soleReference(text: string): string | undefined {
  const [first] = text.matchAll(REFERENCE);
  return first?.[0] === text ? first[1] : undefined;
}

/**
 * Resolves each `$$dotted.path$$` in place, with the same results as ycb 2.3. A reference can see
 * only its own entry. There is one pass in key order, so a reference to a later key copies that
 * key's unresolved text.
 */
export function substitute(entry: Tree, entryPath: Path): void {
  let characters = 0;

  function find(dotted: string, fallback: unknown): unknown {
    let node: unknown = entry;
    for (const key of dotted.split('.')) {
      if (!node || !Object.hasOwn(node, key)) return fallback;
      node = (node as Tree)[key];
    }
    return node;
  }

  function interpolate(reference: string, dotted: string): string {
    const text = String(find(dotted, reference));
    characters += text.length;
    if (characters > MAX_FILE_BYTES) throw ycbTextTooLong(entryPath);
    return text;
  }

  function visit(node: Tree, replaceNode: (list: unknown[]) => void, depth: number): void {
    if (depth > MAX_DEPTH) throw tooDeep(entryPath);
    for (const key of Object.keys(node)) {
      const value = node[key];
      const spread = soleReference(key);
      if (typeof value === 'object' && value) {
        visit(value as Tree, (list) => (node[key] = list), depth + 1);
      } else if (spread) {
        const found = find(spread, null);
        if (isPlain(found)) delete node[key];
        Object.assign(node, isPlain(found) ? found : { [key]: BAD_KEY });
      } else if (typeof value === 'string') {
        const whole = soleReference(value);
        const found = whole ? find(whole, null) : value.replace(REFERENCE, interpolate);
        // As in ycb, the pass continues in the old array, so the later items of the new array stay
        // unresolved.
        if (Array.isArray(found) && Array.isArray(node)) {
          replaceNode(node.slice(0, +key).concat(found, node.slice(+key + 1)));
        } else node[key] = found;
      }
    }
  }

  visit(entry, () => {}, 0);
}
