import { walk } from '../core/ast.ts';
import type { Node } from '../core/ast.ts';
import type { SourceFile } from '../core/source-file.ts';
import { hasDirective, isElement, tagOf } from './elements.ts';

/** Braces are text in MathML, so an expression would be printed as it stands. */
export function refuseDirectivesInMath(root: Node, file: SourceFile): void {
  if (!file.text.includes('<math')) return;
  walk(root, (math) => {
    if (!isElement(math) || tagOf(math) !== 'math') return true;
    walk(math, (node) => {
      if (node === math || !hasDirective(node)) return;
      const problem =
        'Astro reads no expressions inside <math>. Put the directive on the <math> itself.';
      file.fail('MISPLACED_DIRECTIVE', problem, node.start);
    });
    return false;
  });
}
