import { unindentedWarning } from '../messages.ts';
import { Mapping } from './file.ts';
import type { Node } from './file.ts';
import type { ParsedFile } from './read-file.ts';

/** Matches a line whose key has no value, followed by the indentation of the next line. */
const BARE_LINE = /^[^\n]*:[ \t\r]*\n *$/;

/**
 * Warns if an empty section has a plain key on the next line. That key was probably meant to be
 * indented, and every context now receives it. There is no warning if the section's lines are
 * commented out.
 */
export function warnOfUnindented({ file, root }: ParsedFile, prefix: string): void {
  // Iterating a Set also visits the items that are added meanwhile. The Set ensures that a mapping
  // with several aliases is checked only once.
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
