import { walk } from '../../core/ast.ts';
import type { Node } from '../../core/ast.ts';
import { insert, replace } from '../../core/output.ts';
import type { Edit } from '../../core/output.ts';

/**
 * Astro 5 and 6 find the tags in an expression without parsing it. They take the `<b` of `a<b` for a
 * tag, a regular expression's quotes and braces for real ones, and all from a division to the next
 * `/` on its line for a regular expression.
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
