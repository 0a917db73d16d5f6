// Compiled MDX is made of `_jsx(tag, props)` calls.
import type { CallExpression, Node, ObjectProperty } from '../core/ast.ts';

export const isJsxCall = (node: Node): node is CallExpression =>
  node.type === 'CallExpression' &&
  node.callee.type === 'Identifier' &&
  /^_jsx(s|DEV)?$/.test(node.callee.name);

export const literalOf = (node: Node | undefined): unknown =>
  node?.type === 'Literal' ? node.value : undefined;

/**
 * Returns the name of an HTML element. Elements from Markdown compile to `_components.p` and so on.
 */
export function tagOf(node: Node): string | undefined {
  const [tag] = isJsxCall(node) ? node.arguments : [];
  if (tag?.type !== 'MemberExpression') return literalOf(tag) as string | undefined;
  const isMarkdown = tag.object.type === 'Identifier' && tag.object.name === '_components';
  return isMarkdown
    ? String(tag.computed ? literalOf(tag.property) : tag.property.name)
    : undefined;
}

/** True for a component, whose children go to slots. */
export function isComponentCall(node: Node): boolean {
  const [tag] = isJsxCall(node) ? node.arguments : [];
  return !!tag && !tagOf(node) && !(tag.type === 'Identifier' && /^_?Fragment$/.test(tag.name));
}

export const keyOf = ({ key }: ObjectProperty): string =>
  key.type === 'Identifier' ? key.name : String(literalOf(key));

/** Returns the props of a call. If one is a spread, they may be inside an `Object.assign(...)`. */
export function propsOf(call: Node): Node[] {
  const props = isJsxCall(call) ? call.arguments[1] : undefined;
  const objects = props?.type === 'CallExpression' ? props.arguments : [props];
  return objects.flatMap((object) =>
    object?.type === 'ObjectExpression' ? object.properties : [],
  );
}

export const propertiesOf = (call: Node): ObjectProperty[] =>
  propsOf(call).filter((each): each is ObjectProperty => each.type === 'Property');

export const findProperty = (call: Node, name: string): ObjectProperty | undefined =>
  propertiesOf(call).find((property) => keyOf(property) === name);

export function childrenOf(call: Node): Node[] {
  const value = findProperty(call, 'children')?.value;
  if (value?.type === 'ArrayExpression') return value.elements.filter((each) => each !== null);
  return value ? [value] : [];
}
