import { isElement, walk } from '../core/ast.ts';
import type { Element, JSXAttribute, JSXAttributeItem, Node } from '../core/ast.ts';
import type { Span } from '../core/output.ts';
import { isDirective } from '../core/scan.ts';

export const attributesOf = (node: Node): JSXAttributeItem[] =>
  node.type === 'JSXElement' ? node.openingElement.attributes : [];

/** Undefined for a spread. Astro's parser gives `d:if` as one identifier. */
export const nameOf = (attribute: JSXAttributeItem): string | undefined =>
  attribute.type === 'JSXAttribute' && attribute.name.type === 'JSXIdentifier'
    ? attribute.name.name
    : undefined;

export const findAttribute = (node: Node, name: string): JSXAttribute | undefined =>
  attributesOf(node).find((attribute): attribute is JSXAttribute => nameOf(attribute) === name);

export const hasDirective = (node: Node): boolean =>
  attributesOf(node).some((each) => isDirective(nameOf(each)));

/** The first of a node and its descendants that passes a test. */
export function findWithin(root: Node, test: (node: Node) => boolean): Node | undefined {
  let found: Node | undefined;
  walk(root, (node) => {
    if (!found && test(node)) found = node;
    return !found;
  });
  return found;
}

export const directiveInside = (element: Node): Node | undefined =>
  findWithin(element, (node) => node !== element && hasDirective(node));

/** `Fragment` for `<>`, and `.` for a member such as `<Card.Title>`. */
export function tagOf(element: Element): string {
  if (element.type === 'JSXFragment') return 'Fragment';
  const { name } = element.openingElement;
  return name.type === 'JSXIdentifier' ? name.name : '.';
}

export const hasTag = (node: Node | undefined, tags: RegExp): boolean =>
  !!node && isElement(node) && tags.test(tagOf(node));

/** Whether its children go to slots. */
export const isComponent = (element: Element): boolean => /^[^a-z][^-]*$/.test(tagOf(element));

const isCustomElement = (element: Element): boolean => tagOf(element).includes('-');

/** Whether Astro compiles its children as slots, which have their own rules for white space. */
export const hasSlots = (element: Element): boolean =>
  isComponent(element) || isCustomElement(element);

/** Siblings that stand bare in an expression, which the parser puts in a fragment with no tags. */
export const isBareFragment = (node: Node): boolean =>
  node.type === 'JSXFragment' && node.openingFragment.start === node.openingFragment.end;

/** The node if it is an element, or else the outermost elements in its code. */
export function outerElements(root: Node): Element[] {
  const found: Element[] = [];
  walk(root, (node) => {
    if (isElement(node)) found.push(node);
    return !isElement(node) && node.type !== 'AstroScript';
  });
  return found;
}

/** An attribute with the space before it. */
export function withLeadingSpace({ start, end }: Span, source: string): Span {
  // In `<p d:if={a}class="b">` the space is all that keeps the names apart.
  if (!/[\s/>]/.test(source[end]!)) return { start, end };
  while (/\s/.test(source[start - 1]!)) start--;
  return { start, end };
}

/** What stands between a value's quotes or braces. */
export function innerSpan({ start, end }: Span, source: string): Span {
  return /["'{]/.test(source[start]!) ? { start: start + 1, end: end - 1 } : { start, end };
}

export const isBlankText = (node: Node, source: string): boolean =>
  node.type === 'JSXText' && /^[ \t\r\n\f]*$/.test(source.slice(node.start, node.end));
