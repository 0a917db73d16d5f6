import type { Node } from '../core/ast.ts';

// Compiled MDX is made of `_jsx(tag, props)` calls.

export const isJsxCall = (node: Node): boolean =>
  node.type === 'CallExpression' && /^_jsx(s|DEV)?$/.test(node.callee.name);

/** Whether its children go to slots. Markdown's own elements are `_components.p` and the like. */
export function isComponentCall(node: Node): boolean {
  const [tag] = isJsxCall(node) ? node.arguments : [];
  if (!tag || tag.type === 'Literal' || tag.object?.name === '_components') return false;
  return !/^_?Fragment$/.test(tag.name);
}

export const keyOf = (property: Node): string | undefined =>
  property.key && String(property.key.value ?? property.key.name);

/** With a spread among them, the props may be `Object.assign({ ... }, spread, { ... })`. */
export function propertiesOf(call: Node): Node[] {
  const props = isJsxCall(call) ? call.arguments[1] : undefined;
  const objects = props?.type === 'CallExpression' ? props.arguments : props ? [props] : [];
  return objects.flatMap((object) => object.properties ?? []);
}

export const findProperty = (call: Node, name: string): Node | undefined =>
  propertiesOf(call).find((property) => keyOf(property) === name);

export function childrenOf(call: Node): Node[] {
  const value = findProperty(call, 'children')?.value as Node | undefined;
  return value?.elements?.filter(Boolean) ?? (value ? [value] : []);
}
