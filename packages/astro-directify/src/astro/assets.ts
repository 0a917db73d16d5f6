import { walk } from '../core/ast.ts';
import type { Node } from '../core/ast.ts';
import { isDirective } from '../core/directives.ts';
import type { SourceFile } from '../core/source-file.ts';
import { attributesOf, findAttribute, hasDirective, isElement, nameOf, tagOf } from './elements.ts';

/** Astro leaves styles and scripts in these where they are. */
const isInert = (element: Node): boolean => /^(svg|noscript|template)$/.test(tagOf(element));

function isProcessed(element: Node): boolean {
  const names = attributesOf(element)
    .map(nameOf)
    .filter((name) => !isDirective(name));
  if (tagOf(element) === 'script') return names.every((name) => name === 'src');
  return !names.some((name) => name === 'is:inline' || name === 'set:html' || name === 'set:text');
}

function findProcessed(root: Node, tag: string, enterExpressions: boolean): Node[] {
  const found: Node[] = [];
  walk(root, (node) => {
    if (!isElement(node)) return enterExpressions || node.type !== 'JSXExpressionContainer';
    if (tagOf(node) === tag && isProcessed(node)) found.push(node);
    return !isInert(node);
  });
  return found;
}

/**
 * The styles that Astro would scope and bundle, by the outermost element with a directive that holds
 * them. In an expression a style turns inline and global, so these must move out.
 */
export function findTrappedStyles(root: Node, file: SourceFile): Map<Node, Node[]> {
  const trapped = new Map<Node, Node[]>();
  if (!file.text.includes('<style')) return trapped;
  walk(root, (node) => {
    if (!isElement(node)) return node.type !== 'JSXExpressionContainer';
    if (!hasDirective(node)) return !isInert(node);
    const styles = findProcessed(node, 'style', false);
    for (const style of styles) {
      if (hasDirective(style)) {
        const problem = 'a <style> with a directive is neither scoped nor bundled.';
        file.warn(
          'CONDITIONAL_STYLE',
          `${problem} Add is:inline to say so, or toggle a class instead.`,
          style.start,
        );
      } else if (findAttribute(style, 'define:vars')) {
        const problem =
          'a <style define:vars> applies to the whole file, so no directive can guard its values.';
        file.fail('CONDITIONAL_STYLE', `${problem} Move it out of this element.`, style.start);
      }
    }
    trapped.set(
      node,
      styles.filter((style) => !hasDirective(style)),
    );
    return false;
  });
  return trapped;
}

/** Astro 5 numbers a file's scripts backwards, which shows once only some of them render. */
export function refuseConditionalScripts(root: Node, file: SourceFile): void {
  if (findProcessed(root, 'script', true).length < 2) return;
  walk(root, (node) => {
    if (!isElement(node) || !hasDirective(node)) return true;
    const [script] = findProcessed(node, 'script', true);
    if (!script) return false;
    const problem = 'Astro 5 would emit another of the scripts of this file in place of this one.';
    const remedy = 'Set experimental.preserveScriptOrder, or move it to a component of its own.';
    return file.fail('CONDITIONAL_SCRIPT', `${problem} ${remedy}`, script.start);
  });
}
