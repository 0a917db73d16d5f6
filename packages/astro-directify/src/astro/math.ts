import { isElement, walk } from '../core/ast.ts';
import type { AstroRoot } from '../core/ast.ts';
import type { SourceFile } from '../core/source-file.ts';
import { problems } from '../problems.ts';
import { hasDirective, tagOf } from './elements.ts';

/** Braces are text in MathML, so an expression would be printed as it stands. */
export function refuseDirectivesInMath(root: AstroRoot, file: SourceFile): void {
  if (!file.text.includes('<math')) return;
  walk(root, (math) => {
    if (!isElement(math) || tagOf(math) !== 'math') return true;
    walk(math, (node) => {
      if (node !== math && hasDirective(node)) file.fail(problems.inMath, node.start);
    });
    return false;
  });
}
