import { isElement, walk } from '../core/ast.ts';
import type { Element, JSXAttribute, JSXAttributeItem, Node } from '../core/ast.ts';
import type { Span } from '../core/output.ts';
import { isDirective } from '../core/scan.ts';

export const attributesOf = (node: Node): JSXAttributeItem[] =>
  node.type === 'JSXElement' ? node.openingElement.attributes : [];

/** Returns an attribute's name, or undefined for a spread. `d:if` is parsed as one identifier. */
export const nameOf = (attribute: JSXAttributeItem): string | undefined =>
  attribute.type === 'JSXAttribute' && attribute.name.type === 'JSXIdentifier'
    ? attribute.name.name
    : undefined;

export const findAttribute = (node: Node, name: string): JSXAttribute | undefined =>
  attributesOf(node).find((attribute): attribute is JSXAttribute => nameOf(attribute) === name);

export const isSlotted = (node: Node): boolean => !!findAttribute(node, 'slot');

export const hasDirective = (node: Node): boolean =>
  attributesOf(node).some((each) => isDirective(nameOf(each)));

/** Returns the first node that passes a test, searching `root` and its descendants. */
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

/** Returns the tag name. That is `Fragment` for `<>`, and `.` for a tag such as `<Card.Title>`. */
export function tagOf(element: Element): string {
  if (element.type === 'JSXFragment') return 'Fragment';
  const { name } = element.openingElement;
  return name.type === 'JSXIdentifier' ? name.name : '.';
}

export const hasTag = (node: Node | undefined, tags: RegExp): boolean =>
  !!node && isElement(node) && tags.test(tagOf(node));

/** True for a component, whose children go to slots. */
export const isComponent = (element: Element): boolean => /^[^a-z][^-]*$/.test(tagOf(element));

const isCustomElement = (element: Element): boolean => tagOf(element).includes('-');

/** True if Astro compiles the element's children as slots, which treat white space differently. */
export const hasSlots = (element: Element): boolean =>
  isComponent(element) || isCustomElement(element);

/**
 * True for the fragment that the parser adds around the siblings in `{a && <b /><i />}`. It has no
 * tags in the source.
 */
export const isBareFragment = (node: Node): boolean =>
  node.type === 'JSXFragment' && node.openingFragment.start === node.openingFragment.end;

/** Returns the node itself if it is an element. Otherwise returns the outermost elements in it. */
export function outerElements(root: Node): Element[] {
  const found: Element[] = [];
  walk(root, (node) => {
    if (isElement(node)) found.push(node);
    return !isElement(node) && node.type !== 'AstroScript';
  });
  return found;
}

/** Returns the span of an attribute, including the white space before it. */
export function withLeadingSpace({ start, end }: Span, source: string): Span {
  // In `<p d:if={a}class="b">`, the space must stay, or `p` and `class` would be joined.
  if (!/[\s/>]/.test(source[end]!)) return { start, end };
  while (/\s/.test(source[start - 1]!)) start--;
  return { start, end };
}

/** Returns the span between a value's quotes or braces. */
export function innerSpan({ start, end }: Span, source: string): Span {
  return /["'{]/.test(source[start]!) ? { start: start + 1, end: end - 1 } : { start, end };
}

export const isBlankText = (node: Node, source: string): boolean =>
  node.type === 'JSXText' && /^[ \t\r\n\f]*$/.test(source.slice(node.start, node.end));
