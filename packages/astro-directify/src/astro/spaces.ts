// Astro drops some white space next to an expression that it keeps between plain elements. For
// example, `<C>{a && <b />} <i /></C>` loses its space. We put the white space back wherever it
// could be visible, which is between inline elements. Last seen in Astro 7.5.1. This file can go
// when every supported version keeps that space.
import { isElement } from '../core/ast.ts';
import type { Markup } from '../core/ast.ts';
import { insert, replace } from '../core/output.ts';
import type { Edit } from '../core/output.ts';
import type { Child } from '../core/plan.ts';
import {
  findAttribute,
  hasDirective,
  hasSlots,
  isComponent,
  isSlotted,
  tagOf,
} from './elements.ts';
import type { Host } from './host.ts';
import type { Place } from './place.ts';

const BLOCK =
  /^(address|article|aside|blockquote|d[dlt]|details|div|fieldset|figure|footer|form|h[1-6r]|header|li|link|main|meta|nav|[ou]l|option|p|pre|script|section|style|t[dhr]|table|tbody|thead|title)$/;
export const TEXTLESS_TAGS =
  /^(colgroup|dl|g|head|html|optgroup|[ou]l|select|svg|table|tbody|tfoot|thead|tr)$/;

/** A text node that contains only white space, with its siblings. */
export interface Blank {
  siblings: Child<Markup>[];
  index: number;
  text: string;
  /** True if a directive has turned the previous sibling into an expression. */
  followsExpression: boolean;
}

export const isBlock = (node: Markup): boolean => isElement(node) && BLOCK.test(tagOf(node));
export const breaksLine = ({ text }: Blank): boolean => /[\r\n]/.test(text);
export const neighbour = ({ siblings, index }: Blank, step: number): Markup | undefined =>
  siblings[index + step]?.node;

export const asLiteral = (blank: Blank): Edit =>
  replace(neighbour(blank, 0)!, `{${JSON.stringify(blank.text)}}`);

/** Keeps the white space that follows an expression among a component's children. */
function keepAfterExpression(blank: Blank): Edit | undefined {
  const previous = neighbour(blank, -1)!;
  const { siblings } = blank;
  let at = blank.index + 1;
  while (siblings[at] && (siblings[at]!.kind !== 'content' || isSlotted(siblings[at]!.node))) at++;
  const next = siblings[at]?.node;
  if (!next || isSlotted(previous)) return undefined;
  if (!breaksLine(blank)) return asLiteral(blank);
  // How a line break renders depends on `compressHTML`. Astro handles it as usual after an element,
  // so we insert an empty one.
  return isBlock(previous) || isBlock(next)
    ? undefined
    : insert(neighbour(blank, 0)!.start, '<Fragment />');
}

/**
 * Keeps white space among the children of a d:wrap, which may be moved into a Fragment. A Fragment
 * drops white space after an expression, and before an expression that is its first child.
 */
export function keepInWrap(blank: Blank, { parent }: Place, host: Host): Edit | undefined {
  if (!parent || !findAttribute(parent, 'd:wrap')) return undefined;
  const previous = neighbour(blank, -1);
  const other = previous ?? neighbour(blank, 1);
  const isDropped = other?.type === 'JSXExpressionContainer' || (!!other && hasDirective(other));
  if (!isDropped || isComponent(parent) || TEXTLESS_TAGS.test(tagOf(parent))) return undefined;
  if (!breaksLine(blank) || host.compressHTML === false) return asLiteral(blank);
  return host.compressHTML === true ? asLiteral({ ...blank, text: ' ' }) : undefined;
}

/**
 * Returns the edit, if one is needed, that makes white space render as it would with no directive.
 */
export function keepBlank(blank: Blank, place: Place, host: Host): Edit | undefined {
  const { parent } = place;
  if (!parent || !hasSlots(parent)) return undefined;
  return (
    keepInWrap(blank, place, host) ??
    (blank.followsExpression ? keepAfterExpression(blank) : undefined)
  );
}
