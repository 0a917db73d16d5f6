// Places where Astro's compiler cannot read the expression that a directive becomes.
import { isElement, walk } from '../core/ast.ts';
import type { AstroRoot, Element, Markup, Node } from '../core/ast.ts';
import type { SourceFile } from '../core/source-file.ts';
import { problems } from '../messages.ts';
import { findAttribute, findWithin, hasDirective, hasTag, tagOf } from './elements.ts';
import { usesGoCompiler } from './host.ts';
import type { Host } from './host.ts';

const HOLDS_RAW_TEXT = /^(iframe|noembed|noframes|textarea|title|xmp)$/;
const TABLE_STRUCTURE = /^(table|caption|colgroup|thead|tbody|tfoot|tr|td|th)$/;

const directiveInside = (element: Element): Node | undefined =>
  findWithin(element, (node) => node !== element && hasDirective(node));

/** After a `<head>`, Astro 5 and 6 take an expression for the start of the body, and drop the real one. */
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

export function refuseMisplaced(root: AstroRoot, file: SourceFile, host: Host): void {
  const isGoCompiler = usesGoCompiler(host);
  if (isGoCompiler) refuseAroundBody(root.body, file);
  else if (!file.text.includes('<math')) return;
  walk(root, (node) => {
    if (!isElement(node)) return true;
    const tag = tagOf(node);
    // The Fragment that a d:wrap puts around rows or cells can send that compiler into an endless loop.
    if (isGoCompiler && TABLE_STRUCTURE.test(tag) && findAttribute(node, 'd:wrap')) {
      file.fail(problems.wrapsTable(tag), node.start);
    }
    // Braces are text in MathML, on every version.
    if (tag !== 'math' && !(isGoCompiler && HOLDS_RAW_TEXT.test(tag))) return true;
    const found = directiveInside(node);
    if (found) file.fail(tag === 'math' ? problems.inMath : problems.inRawText(tag), found.start);
    return false;
  });
}
