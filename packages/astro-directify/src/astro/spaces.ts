import type { Node } from '../core/ast.ts';
import { insert, replace } from '../core/output.ts';
import type { Edit } from '../core/output.ts';
import type { Child } from '../core/plan.ts';
import { findAttribute, isElement, tagOf } from './elements.ts';

const BLOCK =
  /^(address|article|aside|blockquote|d[dlt]|details|div|fieldset|figure|footer|form|h[1-6r]|header|li|link|main|meta|nav|[ou]l|option|p|pre|script|section|style|t[dhr]|table|tbody|thead|title)$/;

const isBlock = (node: Node): boolean => isElement(node) && BLOCK.test(tagOf(node));

/**
 * Inside a component, Astro drops the blank text after an expression, though not after an element.
 * Keeps it after `children[index]`, which is becoming an expression, wherever it could show.
 */
export function keepSpaceAfter(children: Child[], index: number, source: string): Edit[] {
  const [own, space] = [children[index]!.node, children[index + 1]];
  if (space?.kind !== 'blank' || space.node.type !== 'JSXText') return [];
  let at = index + 2;
  while (
    children[at] &&
    (children[at]!.kind !== 'content' || findAttribute(children[at]!.node, 'slot'))
  )
    at++;
  const next = children[at]?.node;
  if (!next) return [];

  const text = source.slice(space.node.start, space.node.end);
  if (!/[\r\n]/.test(text)) return [replace(space.node, `{${JSON.stringify(text)}}`)];
  // What a line break gives depends on `compressHTML`, so it is left to follow an empty element.
  return isBlock(own) || isBlock(next) ? [] : [insert(space.node.start, '<Fragment />')];
}
