import { walk } from '../../core/ast.ts';
import type { Node } from '../../core/ast.ts';
import { insert, replace } from '../../core/output.ts';
import type { Edit } from '../../core/output.ts';

/**
 * Rewrites JavaScript that Astro 5 and 6 would misread, because they look for the tags in an
 * expression without parsing it. Last seen in Astro 6.4.8.
 *
 * - In `{a<b ? <p /> : null}`, they read `<b` as a tag. We add a space.
 * - In `{a / 2 ? <p>x</p> : null}`, they read a regular expression from one `/` to the next. We add
 *   a line break.
 * - They treat quotes and braces inside a regular expression as code. We write `new RegExp()`.
 *
 * This file can go with support for Astro 6.
 */
export function escapeForGoCompiler(root: Node, text: string, newline: string): Edit[] {
  const edits: Edit[] = [];
  if (!/[</]/.test(text)) return edits;
  let divides = false;
  walk(root, (node) => {
    if (node.type === 'BinaryExpression' && node.operator.startsWith('<')) {
      const isTight = node.right.start - node.left.end <= node.operator.length + 1;
      if (isTight) edits.push(insert(node.right.start, ' '));
    } else if (node.type === 'BinaryExpression' && node.operator === '/') {
      divides = true;
    } else if (
      node.type === 'TSTypeParameterInstantiation' ||
      node.type === 'TSTypeParameterDeclaration'
    ) {
      edits.push(insert(node.start + 1, ' '));
    } else if ('regex' in node && /['"`<{}/]/.test(node.regex.pattern)) {
      const { pattern, flags } = node.regex;
      edits.push(replace(node, `new RegExp(${JSON.stringify(pattern)}, "${flags}")`));
    }
  });
  if (divides) edits.push(insert(root.end, newline));
  return edits;
}
