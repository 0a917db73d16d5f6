import { unindentedWarning } from '../messages.ts';
import { Mapping } from './file.ts';
import type { Node } from './file.ts';
import type { ParsedFile } from './read-file.ts';

/** A key with nothing after it, up to the start of the very next line's key. */
const BARE_LINE = /^[^\n]*:[ \t\r]*\n *$/;

/**
 * Warns of an empty section with a plain key on the next line. That key was probably meant to be
 * indented, and now goes to every context. A section whose lines are commented out is fine.
 */
export function warnOfUnindented({ file, root }: ParsedFile, prefix: string): void {
  // A Set visits what is added while it is iterated, and an alias's content only once.
  const mappings = new Set([root.content]);
  for (const mapping of mappings) {
    if (!(mapping instanceof Mapping)) continue;
    let empty: [key: string, node: Node] | undefined;
    for (const [key, node] of mapping) {
      const isSection = key.startsWith(prefix);
      if (empty && !isSection && BARE_LINE.test(file.text.slice(empty[1].offset, node.offset))) {
        process.emitWarning(unindentedWarning(file.position(empty[1].offset), empty[0], key));
      }
      empty = isSection && node.content === null ? [key, node] : undefined;
      if (node.content instanceof Mapping) mappings.add(node.content);
    }
  }
}
