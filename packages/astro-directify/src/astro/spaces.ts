// Astro drops some blank text next to or inside an expression that it keeps among plain elements.
// Such text is put back wherever it could show: between things that are not blocks.
import { isElement } from '../core/ast.ts';
import type { Element, Markup } from '../core/ast.ts';
import { insert, replace } from '../core/output.ts';
import type { Edit } from '../core/output.ts';
import type { Child } from '../core/plan.ts';
import { findAttribute, isComponent, isCustomElement, tagOf } from './elements.ts';
import { mayUseGoCompiler, trimsBlanks } from './host.ts';
import type { Host } from './host.ts';
import type { Place } from './place.ts';

const BLOCK =
  /^(address|article|aside|blockquote|d[dlt]|details|div|fieldset|figure|footer|form|h[1-6r]|header|li|link|main|meta|nav|[ou]l|option|p|pre|script|section|style|t[dhr]|table|tbody|thead|title)$/;
const HOLDS_NO_TEXT = /^(colgroup|dl|g|head|html|optgroup|[ou]l|select|svg|table|tbody|tfoot|thead|tr)$/;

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
const neighbour = ({ siblings, index }: Blank, step: number): Markup | undefined => siblings[index + step]?.node;

const asLiteral = (blank: Blank): Edit => replace(neighbour(blank, 0)!, `{${JSON.stringify(blank.text)}}`);
const prefixed = (blank: Blank, markup: string): Edit => insert(neighbour(blank, 0)!.start, markup);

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
  return isBlock(previous) || isBlock(next) ? undefined : prefixed(blank, '<Fragment />');
}

/** At a file's top level, Astro 5 and 6 drop a blank that follows an expression. */
function keepAtTop(blank: Blank, host: Host): Edit | undefined {
  const next = neighbour(blank, 1);
  if (!next || isBlock(neighbour(blank, -1)!) || isBlock(next)) return undefined;
  if (!breaksLine(blank)) return asLiteral(blank);
  return trimsBlanks(host) ? prefixed(blank, '{" "}') : undefined;
}

/**
 * When they compress HTML, Astro 5 and 6 drop every blank inside an expression. If it is not known
 * whether they will, only a blank within a line is kept, which is right everywhere.
 */
function keepInExpression(blank: Blank, parent: Element, host: Host): Edit | undefined {
  const [previous, next] = [neighbour(blank, -1), neighbour(blank, 1)];
  if (!(trimsBlanks(host) ?? !breaksLine(blank)) || HOLDS_NO_TEXT.test(tagOf(parent))) return undefined;
  if ([previous ?? parent, next ?? parent].some(isBlock)) return undefined;
  // There it is either dropped anyway, or would fill the default slot.
  const isUnsafe = !previous || !next || !isElement(previous) || isSlotted(previous) || isSlotted(next);
  if (isComponent(parent) && isUnsafe) return undefined;
  return breaksLine(blank) ? prefixed(blank, '{" "}') : asLiteral(blank);
}

/** The children of a d:wrap go into a Fragment, which drops blanks at its ends and after expressions. */
function keepInWrap(blank: Blank, parent: Element, host: Host): Edit | undefined {
  const previous = neighbour(blank, -1);
  const isAtEnd = !previous || !neighbour(blank, 1);
  const isDropped = isAtEnd || blank.followsExpression || previous.type === 'JSXExpressionContainer';
  if (!isDropped || isComponent(parent) || HOLDS_NO_TEXT.test(tagOf(parent))) return undefined;
  if (!breaksLine(blank) || host.compressHTML === false) return asLiteral(blank);
  return host.compressHTML === true ? prefixed(blank, '{" "}') : undefined;
}

/** The edit, if any, that makes a blank render as it would with no directive around it. */
export function keepBlank(blank: Blank, { parent, inExpression, isVerbatim }: Place, host: Host): Edit | undefined {
  if (!parent) return blank.followsExpression ? keepAtTop(blank, host) : undefined;
  const hasSlots = isComponent(parent) || isCustomElement(parent);
  return (
    (inExpression && !isVerbatim ? keepInExpression(blank, parent, host) : undefined) ??
    (findAttribute(parent, 'd:wrap') && keepInWrap(blank, parent, host)) ??
    (blank.followsExpression && hasSlots ? keepAfterExpression(blank) : undefined)
  );
}

/**
 * HTML ignores a line break right after `<pre>` or `<textarea>`. Astro 5 and 6 drop it, but inside
 * an expression they double it.
 */
export function fixLeadingBreak(element: Element, source: string, host: Host): Edit | undefined {
  const [first] = element.children;
  if (!/^(pre|textarea|listing)$/.test(tagOf(element)) || first?.type !== 'JSXText') return undefined;
  const lineBreak = /^\r?\n/.exec(source.slice(first.start, first.end))?.[0];
  if (!lineBreak || !mayUseGoCompiler(host)) return undefined;
  // Astro 7 keeps it, so for an unknown version it is written in a form that all keep once.
  const isKept = host.major === undefined && !findAttribute(element, 'is:raw');
  return replace({ start: first.start, end: first.start + lineBreak.length }, isKept ? '{"\\n"}' : '');
}
