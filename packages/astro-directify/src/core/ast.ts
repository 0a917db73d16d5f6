import type * as oxc from '@oxc-project/types';
import type { Span } from './output.ts';
import { isDirective } from './scan.ts';

export type {
  CallExpression,
  JSXAttribute,
  JSXAttributeItem,
  JSXElement,
  ObjectProperty,
} from '@oxc-project/types';

export interface AstroRoot extends Span {
  type: 'AstroRoot';
  frontmatter: Span & { type: 'AstroFrontmatter'; program: oxc.Program };
  body: Markup[];
  /** JavaScript's comments, in order. */
  comments: Span[];
}

interface AstroText extends Span {
  type: 'AstroComment' | 'AstroDoctype';
  value: string;
}

interface AstroScript extends Span {
  type: 'AstroScript';
}

export type Element = oxc.JSXElement | oxc.JSXFragment;

/** A node that can be a child of an element. */
export type Markup = oxc.JSXChild | AstroText | AstroScript;

/** An ESTree node, with TypeScript's, JSX's and Astro's additions. */
export type Node = oxc.Node | Markup | AstroRoot | AstroRoot['frontmatter'];

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

export const isElement = (node: Node): node is Element =>
  node.type === 'JSXElement' || node.type === 'JSXFragment';

/**
 * Calls `visit` on a node and its descendants. If `visit` returns false, the node's children are
 * skipped.
 */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    for (const field of Object.values(node).reverse()) {
      if (isNode(field)) pending.push(field);
      if (!Array.isArray(field)) continue;
      for (const item of field.toReversed()) if (isNode(item)) pending.push(item);
    }
  }
}

/** The parser treats a quoted value as text, so we must search that text for `await`. */
function isQuotedAwait(node: Node): boolean {
  if (node.type !== 'JSXAttribute' || node.name.type !== 'JSXIdentifier') return false;
  return (
    isDirective(node.name.name) &&
    node.value?.type === 'Literal' &&
    /\bawait\b/.test(node.value.value)
  );
}

/** True if the code uses `await` outside any nested function. */
export function awaits(root: Node): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= node.type === 'AwaitExpression' || isQuotedAwait(node);
    return !found && !node.type.includes('Function') && node.type !== 'AstroScript';
  });
  return found;
}

export const withoutBrackets = (node: Node): Node =>
  node.type === 'ParenthesizedExpression' ? withoutBrackets(node.expression) : node;

/** Returns the names of the getters that the code defines. */
export function getterNames(root: Node): Set<string> {
  const names = new Set<string>();
  walk(root, (node) => {
    if (!('key' in node && 'kind' in node) || node.kind !== 'get') return;
    if (node.key.type === 'Identifier') names.add(node.key.name);
    if (node.key.type === 'Literal') names.add(String(node.key.value));
  });
  return names;
}

/** True for a path such as `a.b.c` that reads none of the named getters. */
export function isPlainPath(node: Node, getters: Set<string>): boolean {
  if (node.type === 'ChainExpression' || node.type === 'TSNonNullExpression') {
    return isPlainPath(node.expression, getters);
  }
  if (node.type !== 'MemberExpression') return node.type === 'Identifier';
  const isPlain = node.computed
    ? node.property.type === 'Literal' && !getters.has(String(node.property.value))
    : !getters.has(node.property.name);
  return isPlain && isPlainPath(node.object, getters);
}
