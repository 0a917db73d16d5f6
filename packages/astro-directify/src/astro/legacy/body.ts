// Astro 5 and 6 parse a file as an HTML document, which starts in an implied `<head>`. With
// `compressHTML`, they drop white space until an element or a component ends that head. An
// expression does not end it, so a file that starts with `{a && <b />} <i />` loses the space.
//
// If a directive turns the first element into an expression, we put an empty component before it.
// Last seen in Astro 6.4.8. This file can go with support for Astro 6.
import { isElement } from '../../core/ast.ts';
import type { Element, Markup } from '../../core/ast.ts';
import { FOLLOWERS } from '../../core/scan.ts';
import { findAttribute, hasDirective, hasTag, outerElements, tagOf } from '../elements.ts';

const BELONGS_IN_HEAD = /^(base|link|meta|noscript|script|style|template|title)$/;

export const declareStartBody = (name: string): string =>
  `const ${name} = Fragment; // Renders nothing. Without it, Astro 5 and 6 drop the spaces after it.`;

/** True for an element that starts the body. A `<slot>` does if its fallback does. */
const isContent = (element: Element): boolean =>
  tagOf(element) === 'slot'
    ? element.children.filter(isElement).some(isContent)
    : !BELONGS_IN_HEAD.test(tagOf(element));

const mayBecomeExpression = (element: Element): boolean =>
  hasDirective(element) || (tagOf(element) === 'slot' && element.children.some(hasDirective));

const continuesChain = (element: Element): boolean =>
  FOLLOWERS.some((name) => findAttribute(element, name));

/** Returns the node that the empty component must precede, or undefined if none is needed. */
export function findBodyStart(nodes: Markup[], source: string): Markup | undefined {
  const elements = nodes.filter(isElement);
  const html = elements.find((element) => tagOf(element) === 'html');
  if (html) return findBodyStart(html.children, source);
  if (elements.some((element) => hasTag(element, /^(head|body)$/))) return undefined;

  const index = nodes.findIndex((node) => outerElements(node).some(isContent));
  const first = nodes[index];
  if (!first || !isElement(first) || !mayBecomeExpression(first)) return undefined;
  if (!/[>}]\s+[<{]/.test(source.slice(first.start, nodes.at(-1)!.end))) return undefined;
  // Go back to the start of the chain, whose first branch may be an element such as `<meta>`.
  return nodes.slice(0, index + 1).findLast((node) => isElement(node) && !continuesChain(node));
}
