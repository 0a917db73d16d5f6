import type * as TS from 'typescript';
import type { DSXSyntaxError } from '../errors.ts';
import { crossingsOf, functionCrosses } from '../phases/3-analyze/functions.ts';
import type { Analysis } from '../phases/3-analyze/model.ts';
import type { Output } from '../text/code.ts';

/** Finds the values that would cross and that only their types show to be functions, such as imported ones. */
export function findCrossingFunctions(
  ts: typeof TS,
  checker: TS.TypeChecker,
  file: TS.SourceFile,
  { analysis, output }: { analysis: Analysis; output: Output },
): DSXSyntaxError[] {
  const crossings = new Map(
    crossingsOf(analysis).map((each) => [`${each.node.start} ${each.node.end}`, each]),
  );
  const errors: DSXSyntaxError[] = [];
  const visit = (node: TS.Node): void => {
    const key = `${output.origin(node.getStart(file))} ${output.origin(node.end - 1) + 1}`;
    const crossing = ts.isExpression(node) ? crossings.get(key) : undefined;
    if (crossing) {
      crossings.delete(key);
      const type = checker.getTypeAtLocation(node);
      if (type.getCallSignatures().length + type.getConstructSignatures().length > 0) {
        errors.push(functionCrosses(analysis, crossing));
      }
    }
    ts.forEachChild(node, visit);
  };
  if (crossings.size > 0) visit(file);
  return errors;
}
