import type { DSXNode, Marker, Markup, Span } from './ast.ts';

/** Reads a field that TypeScript's syntax adds, which ESTree's types do not have. */
export function field<T = DSXNode | undefined>(node: object, name: string): T {
  return (node as Record<string, T>)[name] as T;
}

function isNode(value: unknown): value is DSXNode {
  return typeof value === 'object' && value !== null && 'type' in value;
}

export function forEachChild(node: DSXNode, visit: (child: DSXNode, key: string) => void): void {
  for (const key in node) {
    const value: unknown = node[key as keyof DSXNode];
    if (typeof value !== 'object' || key === 'loc' || key === 'comments') continue;
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) visit(item, key);
    } else if (isNode(value)) visit(value, key);
  }
}

export function isMarker(node: DSXNode): node is Marker {
  return node.type === 'PhaseBlock' || node.type === 'PhaseExpression';
}

export function isMarkup(node: DSXNode): node is Markup {
  return node.type === 'JSXElement' || node.type === 'JSXFragment';
}

/** True if a tag names a host element such as `div`, and so does not refer to a variable. */
export function isIntrinsic(name: DSXNode): boolean {
  if (name.type !== 'JSXIdentifier') return name.type === 'JSXNamespacedName';
  return /^[a-z]|-/.test(name.name);
}

/** The expression under any `as`, `satisfies` and `!`. */
export function withoutTypes(node: DSXNode): DSXNode {
  while (/^TS(As|Satisfies|NonNull)Expression$/.test(node.type)) {
    node = field<DSXNode>(node, 'expression');
  }
  return node;
}

export function isFunction(node: DSXNode): boolean {
  return /^(ArrowFunctionExpression|Function(Expression|Declaration))$/.test(
    withoutTypes(node).type,
  );
}

/** The text of a string literal, or of a template with no holes. */
export function staticString(node: DSXNode | undefined): string | undefined {
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]!.value.cooked ?? undefined;
}

/**
 * Returns the name of a property key or an import specifier, or undefined if it is computed at run
 * time.
 */
export function staticKey(key: DSXNode, computed = false): string | undefined {
  return key.type === 'Identifier' && !computed ? key.name : staticString(key);
}

/**
 * Returns the span of the code inside a marker. For an expression, outer parentheses are not
 * included.
 */
export function contentOf(marker: Marker): Span {
  if (marker.type === 'PhaseExpression') return marker.expression;
  const tag = `<#${marker.phase}>`.length;
  return { start: marker.start + tag, end: marker.end - tag - 1 };
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
