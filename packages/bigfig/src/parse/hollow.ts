// We call a key hollow if it contains only sections, as `features` does in
// `{ features: { '__context?env=dev': { debug: true } } }`. It reads as `{}`, so that
// `config.features.debug` does not throw in production. But an earlier part of the source may have
// turned the whole key off with `false` or `null`, and the `{}` must not replace that.
import type { Tree } from '../types.ts';
import { isPlain } from '../values/kinds.ts';
import { Trie } from '../values/trie.ts';
import type { Section } from './sections.ts';

/** Marks each path in `watched` at which the body has something other than a plain object. */
function markReplaced(body: Tree, watched: Trie<true>): void {
  for (const [key, value] of Object.entries(body)) {
    const child = watched.get(key);
    if (child && isPlain(value)) markReplaced(value, child);
    else if (child) child.value = true;
  }
}

/** Removes a hollow key if an earlier section sets it, or a key above it, to a non-object. */
export function dropReplacedHollows(sections: Section[]): void {
  const watched = new Trie<true>();
  for (const path of sections.flatMap(({ hollows }) => hollows)) {
    path.reduce((node, key) => node.child(key), watched);
  }
  for (const { body, hollows } of sections) {
    for (const path of hollows) {
      let node = watched;
      const isReplaced = path.some((key) => {
        node = node.child(key);
        return node.value;
      });
      const parent = path.slice(0, -1).reduce((tree, key) => tree[key] as Tree, body);
      if (isReplaced) delete parent[path.at(-1)!];
    }
    markReplaced(body, watched);
  }
}
