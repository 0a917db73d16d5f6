import type * as TS from 'typescript';
import type { DSXSyntaxError } from '../errors.ts';
import { crossingsOf, functionCrosses } from '../phases/3-analyze/functions.ts';
import type { Analysis } from '../phases/3-analyze/model.ts';
import type { Output } from '../text/code.ts';

/**
 * Values of these types can be sent to a later phase, although the types have methods. They need
 * listing because Node's types declare them outside TypeScript's own library.
 */
const URL_TYPES = new Set(['URL', 'URLSearchParams']);
/** Limits the search, because a generic type can expand into new types for ever. */
const MAX_DEPTH = 5;

/**
 * Returns the path at which every value of a type has a function: `''` for the value itself, or a
 * path such as `.save`. Unions and optional properties are skipped, because they may hold no
 * function.
 */
function pathToFunction(ts: typeof TS, program: TS.Program, root: TS.Type): string | undefined {
  const checker = program.getTypeChecker();
  const seen = new Set<TS.Type>();
  const isOwn = ({ flags, declarations = [] }: TS.Symbol): boolean =>
    !(flags & ts.SymbolFlags.Optional) &&
    !declarations.some((each) => program.isSourceFileDefaultLibrary(each.getSourceFile()));

  const search = (type: TS.Type, path: string, depth: number): string | undefined => {
    if (type.getProperty('~action')) return undefined;
    if (type.getCallSignatures().length + type.getConstructSignatures().length > 0) return path;
    if (!(type.flags & ts.TypeFlags.Object) || seen.has(type) || depth === MAX_DEPTH) {
      return undefined;
    }
    if (URL_TYPES.has(type.getSymbol()?.name ?? '')) return undefined;
    seen.add(type);
    if (checker.isArrayType(type)) {
      return search(type.getNumberIndexType()!, `${path}[0]`, depth + 1);
    }
    for (const property of type.getProperties().filter(isOwn)) {
      const found = search(
        checker.getTypeOfSymbol(property),
        `${path}.${property.name}`,
        depth + 1,
      );
      if (found !== undefined) return found;
    }
    return undefined;
  };
  return search(root, '', 0);
}

/**
 * Returns an error for each value that is sent to a later phase although its type is, or contains,
 * a function.
 */
export function findCrossingFunctions(
  ts: typeof TS,
  program: TS.Program,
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
      const path = pathToFunction(ts, program, program.getTypeChecker().getTypeAtLocation(node));
      if (path !== undefined) errors.push(functionCrosses(analysis, crossing, path));
    }
    ts.forEachChild(node, visit);
  };
  if (crossings.size > 0) visit(file);
  return errors;
}
