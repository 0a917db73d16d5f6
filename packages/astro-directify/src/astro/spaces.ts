// Astro drops some blank text next to or inside an expression that it keeps among plain elements.
// Such text is put back wherever it could show: between things that are not blocks.
import { isElement } from '../core/ast.ts';
import type { Markup } from '../core/ast.ts';
import { insert, replace } from '../core/output.ts';
import type { Edit } from '../core/output.ts';
import type { Child } from '../core/plan.ts';
import { findAttribute, hasDirective, hasSlots, isComponent, tagOf } from './elements.ts';
import type { Host } from './host.ts';
import type { Place } from './place.ts';

const BLOCK =
  /^(address|article|aside|blockquote|d[dlt]|details|div|fieldset|figure|footer|form|h[1-6r]|header|li|link|main|meta|nav|[ou]l|option|p|pre|script|section|style|t[dhr]|table|tbody|thead|title)$/;
export const HOLDS_NO_TEXT =
  /^(colgroup|dl|g|head|html|optgroup|[ou]l|select|svg|table|tbody|tfoot|thead|tr)$/;

/** A text node of nothing but whitespace, among its siblings. */
export interface Blank {
  siblings: Child<Markup>[];
  index: number;
  text: string;
  /** Whether the sibling before it has become an expression. */
  followsExpression: boolean;
}

export const isBlock = (node: Markup): boolean => isElement(node) && BLOCK.test(tagOf(node));
export const isSlotted = (node: Markup): boolean => !!findAttribute(node, 'slot');
export const breaksLine = ({ text }: Blank): boolean => /[\r\n]/.test(text);
export const neighbour = ({ siblings, index }: Blank, step: number): Markup | undefined =>
  siblings[index + step]?.node;

export const asLiteral = (blank: Blank): Edit =>
  replace(neighbour(blank, 0)!, `{${JSON.stringify(blank.text)}}`);

/** In a component, a blank is dropped once the child before it is an expression. */
function keepAfterExpression(blank: Blank): Edit | undefined {
  const previous = neighbour(blank, -1)!;
  const { siblings } = blank;
  let at = blank.index + 1;
  while (siblings[at] && (siblings[at]!.kind !== 'content' || isSlotted(siblings[at]!.node))) at++;
  const next = siblings[at]?.node;
  if (!next || isSlotted(previous)) return undefined;
  if (!breaksLine(blank)) return asLiteral(blank);
  // What a line break gives depends on `compressHTML`, so it is left to follow an empty element.
  return isBlock(previous) || isBlock(next)
    ? undefined
    : insert(neighbour(blank, 0)!.start, '<Fragment />');
}

/** The children of a d:wrap may go into a Fragment, which drops a blank after an expression, or before a leading one. */
export function keepInWrap(blank: Blank, { parent }: Place, host: Host): Edit | undefined {
  if (!parent || !findAttribute(parent, 'd:wrap')) return undefined;
  const previous = neighbour(blank, -1);
  const other = previous ?? neighbour(blank, 1);
  const isDropped = other?.type === 'JSXExpressionContainer' || (!!other && hasDirective(other));
  if (!isDropped || isComponent(parent) || HOLDS_NO_TEXT.test(tagOf(parent))) return undefined;
  if (!breaksLine(blank) || host.compressHTML === false) return asLiteral(blank);
  return host.compressHTML === true ? asLiteral({ ...blank, text: ' ' }) : undefined;
}

/** The edit, if any, that makes a blank render as it would with no directive around it. */
export function keepBlank(blank: Blank, place: Place, host: Host): Edit | undefined {
  const { parent } = place;
  if (!parent || !hasSlots(parent)) return undefined;
  return (
    keepInWrap(blank, place, host) ??
    (blank.followsExpression ? keepAfterExpression(blank) : undefined)
  );
}
