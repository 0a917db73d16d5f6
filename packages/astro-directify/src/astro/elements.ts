import type { Node } from '../core/ast.ts';
import { isDirective, readDirectives } from '../core/directives.ts';
import type { Attribute } from '../core/directives.ts';
import { fromNode } from '../core/expression.ts';
import type { Text } from '../core/expression.ts';
import type { Span } from '../core/output.ts';
import type { Child, Syntax } from '../core/plan.ts';
import type { SourceFile } from '../core/source-file.ts';

const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  '#39': "'",
};

export const attributesOf = (element: Node): Node[] => element.openingElement?.attributes ?? [];

/** Undefined for a spread. */
export const nameOf = (attribute: Node): string | undefined => attribute.name?.name;

export const findAttribute = (element: Node, name: string): Node | undefined =>
  attributesOf(element).find((attribute) => nameOf(attribute) === name);

export const hasDirective = (element: Node): boolean =>
  attributesOf(element).some((each) => isDirective(nameOf(each)));

/** `Fragment` for `<>`, and `.` for a member such as `<Card.Title>`. */
export const tagOf = (element: Node): string =>
  element.type === 'JSXFragment' ? 'Fragment' : (element.openingElement?.name.name ?? '.');

/** Whether its children go to slots. */
export const isComponent = (element: Node): boolean => /^[^a-z][^-]*$/.test(tagOf(element));

export const isCustomElement = (element: Node): boolean => tagOf(element).includes('-');

export const isElement = (node: Node): boolean =>
  node.type === 'JSXElement' || node.type === 'JSXFragment';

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

function readAttribute(attribute: Node, source: string): Attribute {
  const value = attribute.value as Node | null;
  const name = nameOf(attribute)!;
  const offset = attribute.start;
  if (!value || value.expression?.type === 'JSXEmptyExpression') return { name, offset };
  const { start, end } = innerSpan(value, source);
  const text: Text = { text: source.slice(start, end), start };
  if (value.expression)
    return { name, offset, text, expression: fromNode(value.expression, text.text) };
  const decoded = text.text.replace(
    /&(amp|lt|gt|quot|apos|#39);/g,
    (_, name: string) => ENTITIES[name]!,
  );
  return { name, offset, text: decoded === text.text ? text : { text: decoded } };
}

function kindOf(node: Node, source: string): Child['kind'] {
  if (node.type === 'AstroComment' || node.expression?.type === 'JSXEmptyExpression')
    return 'comment';
  // Prettier writes a space at the end of a line as {' '}.
  const text =
    node.type === 'JSXText' ? source.slice(node.start, node.end) : node.expression?.value;
  return typeof text === 'string' && /^[ \t\r\n\f]*$/.test(text) ? 'blank' : 'content';
}

export function toChild(node: Node, file: SourceFile): Child {
  const attributes: Attribute[] = [];
  for (const attribute of attributesOf(node))
    if (isDirective(nameOf(attribute))) attributes.push(readAttribute(attribute, file.text));
  return { kind: kindOf(node, file.text), node, directives: readDirectives(attributes, file) };
}

export function astroSyntax(file: SourceFile): Syntax {
  return {
    file,
    childrenOf: (element) => element.children.map((node) => toChild(node, file)),
    offsetOf: ({ start, end }) => start + Math.max(0, file.text.slice(start, end).search(/\S/)),
    attributesOf: (element) =>
      attributesOf(element)
        .map((attribute) => nameOf(attribute) ?? 'a spread')
        .filter((name) => !isDirective(name) && name !== 'slot'),
  };
}
