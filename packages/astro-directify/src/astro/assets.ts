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

/** Astro does not bundle the styles and scripts inside these elements. */
export const isInert = (element: Element): boolean =>
  /^(svg|noscript|template)$/.test(tagOf(element));

/** True for a style or a script that Astro bundles. */
export function isProcessed(element: Element, tag: 'style' | 'script'): boolean {
  if (tagOf(element) !== tag) return false;
  const names = attributesOf(element)
    .map(nameOf)
    .filter((name) => !isDirective(name));
  if (tag === 'script') return names.every((name) => name === 'src');
  return !names.some((name) => name === 'is:inline' || name === 'set:html' || name === 'set:text');
}

/**
 * Returns the styles inside a top-level node that must be moved to after that node.
 *
 * In `{a && <p><style>...</style></p>}`, Astro leaves the style inline and global. Last seen in
 * Astro 7.5.1. This can go when Astro bundles styles inside expressions.
 *
 * Once one style has moved, the later ones move too, so that the cascade keeps its order. The
 * exception is a direct child of a component, which stays because it fills the default slot.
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

/** True if the file may import a module at run time, with `import()` or a glob. */
export const importsLazily = (root: AstroRoot, source: string): boolean =>
  /\bimport\s*\(|\.glob\b/.test(source) &&
  !!findWithin(root, (node) => node.type === 'ImportExpression' || isGlob(node));
