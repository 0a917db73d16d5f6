// The Go compiler has a mode for each kind of content, and some modes misread an expression.
// Markup that renders nothing, put around or after it, brings the compiler back to the right one.
import { isElement } from '../../core/ast.ts';
import type { Markup } from '../../core/ast.ts';
import type { Output } from '../../core/output.ts';
import { findWithin, hasDirective, hasTag } from '../elements.ts';
import type { Place } from '../place.ts';

/** An expression ends a `<noscript>` in the head, and does not parse directly in SVG's HTML. */
export function shield(expression: Output, { parent }: Place): Output {
  const isNeeded = hasTag(parent, /^(noscript|foreignObject|desc)$/);
  return isNeeded ? ['<Fragment>', expression, '</Fragment>'] : expression;
}

function derailsTable(node: Markup, { parent, inBareTable, inExpression }: Place): boolean {
  if (hasTag(parent, /^caption$/) && inExpression) return isElement(node);
  return inBareTable && hasTag(parent, /^(td|th|caption)$/) && !!findWithin(node, hasDirective);
}

/**
 * The compiler loses its place in a table after nested expressions, unless a plain one follows.
 * That happens in a caption, and in a table with no `<tbody>`.
 */
export const afterTableContent = (node: Markup, place: Place): string | undefined =>
  derailsTable(node, place) ? '{""}' : undefined;
