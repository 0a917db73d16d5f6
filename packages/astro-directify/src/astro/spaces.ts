// Astro drops some blank text next to or inside an expression that it keeps among plain elements.
// Such text is put back wherever it could show: between things that are not blocks.
import { isElement } from '../core/ast.ts';
import type { Element, Markup } from '../core/ast.ts';
import { insert, replace } from '../core/output.ts';
import type { Edit } from '../core/output.ts';
import type { Child } from '../core/plan.ts';
import { findAttribute, hasDirective, isComponent, isCustomElement, tagOf } from './elements.ts';
import { mayUseGoCompiler } from './host.ts';
import type { Host } from './host.ts';
import type { Place } from './place.ts';

const BLOCK =
  /^(address|article|aside|blockquote|d[dlt]|details|div|fieldset|figure|footer|form|h[1-6r]|header|li|link|main|meta|nav|[ou]l|option|p|pre|script|section|style|t[dhr]|table|tbody|thead|title)$/;
const HOLDS_NO_TEXT =
  /^(colgroup|dl|g|head|html|optgroup|[ou]l|select|svg|table|tbody|tfoot|thead|tr)$/;

/** A text node of nothing but whitespace, among its siblings. */
export interface Blank {
  siblings: Child<Markup>[];
  index: number;
  text: string;
  /** Whether the sibling before it has become an expression. */
  followsExpression: boolean;
}

const isBlock = (node: Markup): boolean => isElement(node) && BLOCK.test(tagOf(node));
const isSlotted = (node: Markup): boolean => !!findAttribute(node, 'slot');
const breaksLine = ({ text }: Blank): boolean => /[\r\n]/.test(text);
const neighbour = ({ siblings, index }: Blank, step: number): Markup | undefined =>
  siblings[index + step]?.node;

const asLiteral = (blank: Blank): Edit =>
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

/** A blank within a line, beside something that is not a block, that an implied `<head>` would drop. */
function keepInImpliedHead(
  blank: Blank,
  { parent, inExpression, isVerbatim }: Place,
): Edit | undefined {
  const [previous, next] = [neighbour(blank, -1), neighbour(blank, 1)];
  if (
    breaksLine(blank) ||
    [previous ?? parent, next ?? parent].some((node) => !node || isBlock(node))
  ) {
    return undefined;
  }
  if (!parent) return blank.followsExpression ? asLiteral(blank) : undefined;
  if (!inExpression || isVerbatim || HOLDS_NO_TEXT.test(tagOf(parent))) return undefined;
  // There it is either dropped anyway, or would fill the default slot.
  const isUnsafe =
    !previous || !next || !isElement(previous) || isSlotted(previous) || isSlotted(next);
  return isComponent(parent) && isUnsafe ? undefined : asLiteral(blank);
}

/** The children of a d:wrap go into a Fragment, which drops a blank after an expression, or before a leading one. */
function keepInWrap(blank: Blank, parent: Element, host: Host): Edit | undefined {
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
  const hasSlots = !!parent && (isComponent(parent) || isCustomElement(parent));
  return (
    (parent && findAttribute(parent, 'd:wrap') && keepInWrap(blank, parent, host)) ??
    // Where the version is known, body.ts sees to that.
    (host.major === undefined ? keepInImpliedHead(blank, place) : undefined) ??
    (blank.followsExpression && hasSlots ? keepAfterExpression(blank) : undefined)
  );
}

/**
 * HTML ignores a line break right after `<pre>` or `<textarea>`. Astro 5 and 6 drop it, but inside
 * an expression they may double it.
 */
export function fixLeadingBreak(element: Element, source: string, host: Host): Edit | undefined {
  const [first] = element.children;
  if (!/^(pre|textarea|listing)$/.test(tagOf(element)) || first?.type !== 'JSXText') {
    return undefined;
  }
  const breaks = /^(\r?\n)+/.exec(source.slice(first.start, first.end))?.[0];
  if (!breaks || !mayUseGoCompiler(host)) return undefined;
  const span = { start: first.start, end: first.start + breaks.length };
  const text = breaks.replaceAll('\r', '');
  const isRaw = !!findAttribute(element, 'is:raw');
  // They keep several, and Astro 7 keeps even one. Every version leaves a string as it is.
  if (text === '\n' && (isRaw || host.major !== undefined)) return replace(span, '');
  return isRaw ? undefined : replace(span, `{${JSON.stringify(text)}}`);
}
