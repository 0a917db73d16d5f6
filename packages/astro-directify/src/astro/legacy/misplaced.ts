// Places where the Go compiler cannot read the expression that a directive becomes.
import { isElement, walk } from '../../core/ast.ts';
import type { AstroRoot, Element, Markup, Node } from '../../core/ast.ts';
import type { SourceFile } from '../../core/source-file.ts';
import { problems } from '../../messages.ts';
import { isInert, isProcessed } from '../assets.ts';
import {
  directiveInside,
  findAttribute,
  findWithin,
  hasDirective,
  hasTag,
  tagOf,
} from '../elements.ts';

const HOLDS_RAW_TEXT = /^(iframe|noembed|noframes|textarea|title|xmp)$/;

/** A Fragment around any of these can send the compiler into an endless loop. */
export const TABLE_STRUCTURE = /^(table|caption|colgroup|thead|tbody|tfoot|tr|td|th)$/;

/** After a `<head>`, the compiler takes an expression for the start of the body, and drops the real one. */
function refuseAroundBody(nodes: Markup[], file: SourceFile): void {
  const html = nodes.find((node) => hasTag(node, /^html$/));
  if (html && isElement(html) && !hasDirective(html)) return refuseAroundBody(html.children, file);
  const head = nodes.findIndex((node) => hasTag(node, /^head$/));
  if (head < 0) return;
  for (const node of nodes.slice(head + 1).filter(hasDirective)) {
    if (findWithin(node, (each) => hasTag(each, /^body$/))) {
      file.fail(problems.aroundBody, node.start);
    }
  }
}

export function refuseMisplaced(root: AstroRoot, file: SourceFile): void {
  refuseAroundBody(root.body, file);
  walk(root, (node) => {
    if (!isElement(node)) return true;
    const tag = tagOf(node);
    if (TABLE_STRUCTURE.test(tag) && findAttribute(node, 'd:wrap')) {
      file.fail(problems.wrapsTable(tag), node.start);
    }
    if (!HOLDS_RAW_TEXT.test(tag)) return true;
    const found = directiveInside(node);
    return found ? file.fail(problems.inRawText(tag), found.start) : false;
  });
}

function findScripts(root: Node): Element[] {
  const found: Element[] = [];
  walk(root, (node) => {
    if (isElement(node) && isProcessed(node, 'script')) found.push(node);
    return !isElement(node) || !isInert(node);
  });
  return found;
}

/** Astro 5 numbers a file's scripts backwards, which shows once only some of them render. */
export function refuseConditionalScripts(root: AstroRoot, file: SourceFile): void {
  if (findScripts(root).length < 2) return;
  walk(root, (node) => {
    if (!hasDirective(node)) return true;
    const [script] = findScripts(node);
    return script ? file.fail(problems.conditionalScript, script.start) : false;
  });
}
