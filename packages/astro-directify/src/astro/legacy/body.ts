// Astro 5 and 6 parse a file as a document, which begins in an implied <head>. An element or a
// component ends that, but an expression does not, and blank text is dropped for as long as it
// lasts. So where a directive has made the first element an expression, an empty component goes first.
// Without it, `{a && <b />} <i />` at the start of a file loses its space.
import { isElement } from '../../core/ast.ts';
import type { Element, Markup } from '../../core/ast.ts';
import { FOLLOWERS } from '../../core/scan.ts';
import { findAttribute, hasDirective, hasTag, outerElements, tagOf } from '../elements.ts';

const BELONGS_IN_HEAD = /^(base|link|meta|noscript|script|style|template|title)$/;

export const declareStartBody = (name: string): string =>
  `const ${name} = Fragment; // Renders nothing. Without it, Astro 5 and 6 drop the spaces after it.`;

/** A `<slot>` counts by its fallback. */
const isContent = (element: Element): boolean =>
  tagOf(element) === 'slot'
    ? element.children.filter(isElement).some(isContent)
    : !BELONGS_IN_HEAD.test(tagOf(element));

const mayBecomeExpression = (element: Element): boolean =>
  hasDirective(element) || (tagOf(element) === 'slot' && element.children.some(hasDirective));

const continuesChain = (element: Element): boolean =>
  FOLLOWERS.some((name) => findAttribute(element, name));

/** The node before which the body must be started, if the file needs that. */
export function findBodyStart(nodes: Markup[], source: string): Markup | undefined {
  const elements = nodes.filter(isElement);
  const html = elements.find((element) => tagOf(element) === 'html');
  if (html) return findBodyStart(html.children, source);
  if (elements.some((element) => hasTag(element, /^(head|body)$/))) return undefined;

  const index = nodes.findIndex((node) => outerElements(node).some(isContent));
  const first = nodes[index];
  if (!first || !isElement(first) || !mayBecomeExpression(first)) return undefined;
  if (!/[>}]\s+[<{]/.test(source.slice(first.start, nodes.at(-1)!.end))) return undefined;
  // A chain may have begun with something that belongs in a head.
  return nodes.slice(0, index + 1).findLast((node) => isElement(node) && !continuesChain(node));
}
