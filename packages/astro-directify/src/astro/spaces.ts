import type { Node } from '../core/ast.ts';
import { insert, replace } from '../core/output.ts';
import type { Edit } from '../core/output.ts';
import type { Child } from '../core/plan.ts';
import { findAttribute, isComponent, isElement, tagOf } from './elements.ts';

// Astro drops some blank text next to or inside an expression that it keeps among plain elements.
// Such text is put back wherever it could show: between things that are not blocks.

const BLOCK =
  /^(address|article|aside|blockquote|d[dlt]|details|div|fieldset|figure|footer|form|h[1-6r]|header|li|link|main|meta|nav|[ou]l|option|p|pre|script|section|style|t[dhr]|table|tbody|thead|title)$/;
const HOLDS_NO_TEXT =
  /^(colgroup|dl|g|head|html|optgroup|[ou]l|select|svg|table|tbody|tfoot|thead|tr)$/;
const VERBATIM = /^(iframe|math|pre|script|style|textarea|title)$/;

const isBlock = (node: Node): boolean => isElement(node) && BLOCK.test(tagOf(node));
const isSlotted = (node: Node): boolean => !!findAttribute(node, 'slot');
const textOf = (node: Node, source: string): string => source.slice(node.start, node.end);
const breaksLine = (text: string): boolean => /[\r\n]/.test(text);
const asLiteral = (space: Node, source: string): Edit =>
  replace(space, `{${JSON.stringify(textOf(space, source))}}`);

/** Whether Astro leaves all blank text below it alone. */
export const isVerbatim = (element: Node): boolean =>
  VERBATIM.test(tagOf(element)) || !!findAttribute(element, 'is:raw');

/** In a component, the blank at `index` is dropped once the child before it is an expression. */
export function keepSpaceAfterExpression(children: Child[], index: number, source: string): Edit[] {
  const [previous, space] = [children[index - 1]!.node, children[index]!.node];
  let at = index + 1;
  while (children[at] && (children[at]!.kind !== 'content' || isSlotted(children[at]!.node))) at++;
  const next = children[at]?.node;
  if (!next || isSlotted(previous)) return [];
  if (!breaksLine(textOf(space, source))) return [asLiteral(space, source)];
  // What a line break gives depends on `compressHTML`, so it is left to follow an empty element.
  return isBlock(previous) || isBlock(next) ? [] : [insert(space.start, '<Fragment />')];
}

/** At a file's top level, Astro 5 and 6 drop the blank at `index` once it follows an expression. */
export function keepSpaceAtTop(
  children: Child[],
  index: number,
  source: string,
  trims?: boolean,
): Edit[] {
  const [previous, space, next] = [-1, 0, 1].map((step) => children[index + step]?.node);
  if (!next || isBlock(previous!) || isBlock(next)) return [];
  if (!breaksLine(textOf(space!, source))) return [asLiteral(space!, source)];
  return trims ? [insert(space!.start, '{" "}')] : [];
}

/**
 * When they compress HTML, Astro 5 and 6 drop every blank inside an expression. If it is not known
 * whether they will, only a blank within a line is kept, which is right everywhere.
 */
export function keepSpaceInExpression(
  children: Child[],
  index: number,
  parent: Node,
  source: string,
  trims?: boolean,
): Edit[] {
  const [previous, space, next] = [
    children[index - 1]?.node,
    children[index]!.node,
    children[index + 1]?.node,
  ];
  const isLineBreak = breaksLine(textOf(space, source));
  if (!(trims ?? !isLineBreak) || HOLDS_NO_TEXT.test(tagOf(parent))) return [];
  if ([previous ?? parent, next ?? parent].some(isBlock)) return [];
  // There it is either dropped anyway, or would fill the default slot.
  const isUnsafe = (node: Node | undefined): boolean => !node || isSlotted(node);
  if (isComponent(parent) && (isUnsafe(previous) || isUnsafe(next) || !isElement(previous!)))
    return [];
  return [isLineBreak ? insert(space.start, '{" "}') : asLiteral(space, source)];
}
