import { isElement } from '../core/ast.ts';
import type { AstroRoot, Element, Markup, Node } from '../core/ast.ts';
import { isDirective } from '../core/scan.ts';
import type { SourceFile } from '../core/source-file.ts';
import { problems } from '../messages.ts';
import {
  attributesOf,
  findAttribute,
  findWithin,
  hasDirective,
  isComponent,
  nameOf,
  tagOf,
} from './elements.ts';

/** Astro leaves styles and scripts in these where they are. */
export const isInert = (element: Element): boolean =>
  /^(svg|noscript|template)$/.test(tagOf(element));

/** Whether it is a style or a script that Astro bundles. */
export function isProcessed(element: Element, tag: 'style' | 'script'): boolean {
  if (tagOf(element) !== tag) return false;
  const names = attributesOf(element)
    .map(nameOf)
    .filter((name) => !isDirective(name));
  if (tag === 'script') return names.every((name) => name === 'src');
  return !names.some((name) => name === 'is:inline' || name === 'set:html' || name === 'set:text');
}

/**
 * The styles in a top-level node that must move to after it. In an expression a style turns inline
 * and global, and among a component's children it fills the default slot. Once one has moved, the
 * later ones follow, so that the cascade keeps its order.
 */
export function stylesToMove(top: Markup, file: SourceFile): Element[] {
  const moved: Element[] = [];
  const pending = [{ node: top, isGuarded: false, fillsSlot: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, isGuarded, fillsSlot } = next;
    if (!isElement(node) || isInert(node)) continue;
    if (!isProcessed(node, 'style')) {
      const below = { isGuarded: isGuarded || hasDirective(node), fillsSlot: isComponent(node) };
      for (const child of node.children.toReversed()) pending.push({ node: child, ...below });
    } else if (hasDirective(node)) {
      file.warn(problems.styleWithDirective, node.start);
    } else if (isGuarded && findAttribute(node, 'define:vars')) {
      file.fail(problems.styleWithVariables, node.start);
    } else if (isGuarded || (moved.length > 0 && !fillsSlot)) {
      moved.push(node);
    }
  }
  return moved;
}

export const hasProcessedStyle = (root: Node): boolean =>
  !!findWithin(root, (node) => isElement(node) && isProcessed(node, 'style'));

const isGlob = (node: Node): boolean =>
  node.type === 'MemberExpression' &&
  !node.computed &&
  node.property.name === 'glob' &&
  (node.object.type === 'MetaProperty' ||
    (node.object.type === 'Identifier' && node.object.name === 'Astro'));

/** Whether the file may import a module at run time, with `import()` or a glob. */
export const importsLazily = (root: AstroRoot, source: string): boolean =>
  /\bimport\s*\(|\.glob\b/.test(source) &&
  !!findWithin(root, (node) => node.type === 'ImportExpression' || isGlob(node));
