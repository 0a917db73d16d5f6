// The parser of Astro 5 and 6 has a mode for each kind of HTML content, and some modes misread an
// expression. We add markup that renders nothing, to put the parser back in the right mode. Last
// seen in Astro 6.4.8. This file can go with support for Astro 6.
import { isElement } from '../../core/ast.ts';
import type { Markup } from '../../core/ast.ts';
import type { Output } from '../../core/output.ts';
import { findWithin, hasDirective, hasTag } from '../elements.ts';
import type { Place } from '../place.ts';

/**
 * Wraps an expression in a Fragment where the parser needs one. In `<head><noscript>{a && <link
 * />}</noscript></head>`, the link ends up after the `<noscript>`. An expression directly inside
 * SVG's `<foreignObject>` or `<desc>` does not parse.
 */
export function shield(expression: Output, { parent }: Place): Output {
  const isNeeded = hasTag(parent, /^(noscript|foreignObject|desc)$/);
  return isNeeded ? ['<Fragment>', expression, '</Fragment>'] : expression;
}

function derailsTable(node: Markup, { parent, inBareTable, inExpression }: Place): boolean {
  if (hasTag(parent, /^caption$/) && inExpression) return isElement(node);
  return inBareTable && hasTag(parent, /^(td|th|caption)$/) && !!findWithin(node, hasDirective);
}

/**
 * Adds an empty expression after nested expressions in a caption, or in a table with no `<tbody>`.
 * Without it, the parser closes the table too late, and the `<p>` here ends up inside it:
 *
 * `<table><tr><td>{a ? <b>{c}</b> : null}</td></tr></table><p>z</p>`
 */
export const afterTableContent = (node: Markup, place: Place): string | undefined =>
  derailsTable(node, place) ? '{""}' : undefined;
