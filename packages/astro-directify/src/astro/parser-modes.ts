// Astro's compilers have a mode for each kind of content, and some modes misread an expression.
// Markup that renders nothing, put around or after it, brings them back to the right one.
import { isElement } from '../core/ast.ts';
import type { Markup } from '../core/ast.ts';
import type { Output } from '../core/output.ts';
import { findWithin, hasDirective, hasTag } from './elements.ts';
import { mayUseGoCompiler } from './host.ts';
import type { Host } from './host.ts';
import type { Place } from './place.ts';
import { slotOf } from './slot-names.ts';

/** Astro 5 and 6 end a `<noscript>` in the head at an expression, and cannot parse one directly in SVG's HTML. */
export function shield(expression: Output, { parent }: Place, host: Host): Output {
  const isNeeded = mayUseGoCompiler(host) && hasTag(parent, /^(noscript|foreignObject|desc)$/);
  return isNeeded ? ['<Fragment>', expression, '</Fragment>'] : expression;
}

/** After `</math>`, every version takes braces for text until the next tag. */
export function afterMath(siblings: Markup[], index: number, source: string): string | undefined {
  const node = siblings[index]!;
  if (!hasTag(node, /^math$/) || hasDirective(node)) return undefined;
  let next = index + 1;
  while (siblings[next]?.type === 'JSXText') next++;
  if (!siblings[next] || !hasDirective(siblings[next]!)) return undefined;
  const slot = slotOf(node, source);
  return slot ? `<Fragment ${slot} />` : '<Fragment />';
}

function derailsTable(node: Markup, { parent, inBareTable, inExpression }: Place): boolean {
  if (hasTag(parent, /^caption$/) && inExpression) return isElement(node);
  return inBareTable && hasTag(parent, /^(td|th|caption)$/) && !!findWithin(node, hasDirective);
}

/**
 * Astro 5 and 6 lose their place in a table after nested expressions, unless a plain one follows.
 * That happens in a caption, and in a table with no `<tbody>`.
 */
export function afterTableContent(node: Markup, place: Place, host: Host): string | undefined {
  return mayUseGoCompiler(host) && derailsTable(node, place) ? '{""}' : undefined;
}
