// Reports directives in places where Astro 5 and 6 cannot compile an expression. For example, Astro
// 6.4.8 prints `<iframe>{a && <p />}</iframe>` as text. This file can go with support for 6.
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

const RAW_TEXT_TAGS = /^(iframe|noembed|noframes|textarea|title|xmp)$/;

/** A Fragment around one of these elements can send the compiler into an endless loop. */
export const TABLE_STRUCTURE = /^(table|caption|colgroup|thead|tbody|tfoot|tr|td|th)$/;

/**
 * Throws for a directive on or around a `<body>` that follows a `<head>`. In `<head></head>{a &&
 * <body class="x"></body>}`, Astro 6.4.8 drops the `<body>`.
 */
function checkAroundBody(nodes: Markup[], file: SourceFile): void {
  const html = nodes.find((node) => hasTag(node, /^html$/));
  if (html && isElement(html) && !hasDirective(html)) return checkAroundBody(html.children, file);
  const head = nodes.findIndex((node) => hasTag(node, /^head$/));
  if (head < 0) return;
  for (const node of nodes.slice(head + 1).filter(hasDirective)) {
    if (findWithin(node, (each) => hasTag(each, /^body$/))) {
      file.fail(problems.aroundBody, node.start);
    }
  }
}

export function checkPlacement(root: AstroRoot, file: SourceFile): void {
  checkAroundBody(root.body, file);
  walk(root, (node) => {
    if (!isElement(node)) return true;
    const tag = tagOf(node);
    if (TABLE_STRUCTURE.test(tag) && findAttribute(node, 'd:wrap')) {
      file.fail(problems.wrapsTable(tag), node.start);
    }
    if (!RAW_TEXT_TAGS.test(tag)) return true;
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

/**
 * Throws if a file has several scripts and a directive controls one of them. Astro 5.18.2 numbers
 * the scripts in reverse, so `<script>a()</script>{c && <script>b()</script>}` emits the wrong one
 * when `c` is false. This can go with support for Astro 5.
 */
export function checkConditionalScripts(root: AstroRoot, file: SourceFile): void {
  if (findScripts(root).length < 2) return;
  walk(root, (node) => {
    if (!hasDirective(node)) return true;
    const [script] = findScripts(node);
    return script ? file.fail(problems.conditionalScript, script.start) : false;
  });
}
