import { text, validate } from '../../options.ts';
import { DSXError } from '../../errors.ts';
import { problems } from '../../messages.ts';
import type { Comment, DSXNode, Program } from '../../syntax/ast.ts';
import { field, forEachChild } from '../../syntax/nodes.ts';
import { Source } from '../../text/source.ts';
import { DSXParser } from './acorn/dsx-parser.ts';
import { TooMuchBacktracking } from './acorn/tsx-parser.ts';
import type { Raised } from './acorn/tsx-parser.ts';
import { OutOfMemory } from './memory-budget.ts';

const MAX_LENGTH = 5_000_000;
/** Later passes recurse over the tree, and a stack overflow in oxc would end the process. */
const MAX_DEPTH = 1000;

/**
 * Parses DSX into an ESTree tree, with `PhaseBlock` and `PhaseExpression` nodes for the markers. It
 * runs none of the code. Throws a `DSXSyntaxError` if the code does not parse.
 */
export function parseDSX(code: string, options: { filename?: string } = {}): Program {
  assertCode(code);
  options = validate(options, { filename: text }, ' of parseDSX');
  return parse(new Source(code, options.filename));
}

export function assertCode(code: unknown): void {
  if (typeof code === 'string') return;
  throw new DSXError(...problems.notText(typeof code));
}

export function parse(source: Source): Program {
  if (source.text.length > MAX_LENGTH) throw source.error(problems.tooLong(MAX_LENGTH), 0);
  const comments: Comment[] = [];
  const parser = new DSXParser(
    { ecmaVersion: 'latest', sourceType: 'module', locations: true, onComment: comments },
    source.text,
  );
  let program: Program;
  try {
    program = Object.assign(parser.parse() as Program, { comments });
  } catch (error) {
    if (error instanceof TooMuchBacktracking) {
      throw source.error(problems.tooAmbiguous(), parser.start);
    }
    if (error instanceof OutOfMemory) throw source.error(problems.tooLargeForHeap(), parser.start);
    const { message, pos } = error as Partial<Raised>;
    const offset = Math.min(typeof pos === 'number' ? pos : parser.start, source.text.length);
    if (error instanceof RangeError || message?.includes('stack space')) {
      throw source.error(problems.tooDeep(), offset);
    }
    // On some malformed input, the TypeScript plugin crashes instead of throwing a syntax error.
    const reason = error instanceof SyntaxError ? String(message) : 'Unexpected token';
    // If handlers rewrote the source, the original has already parsed, so a handler caused this
    // error.
    const problem = source.origin ? problems.handlerSyntax : problems.syntax;
    throw source.error(problem(reason.replace(/ \(\d+:\d+\)$/, '')), offset);
  }
  checkTree(program, source, parser.hasTypedParentheses);
  return program;
}

/**
 * True for an `(a?)` or `(a: T)` that no arrow follows. The plugin parses these as parameters, and
 * does not report the missing arrow.
 */
function isStrayParameter(node: DSXNode, parent: DSXNode, key: string): boolean {
  if (node.type === 'TSTypeCastExpression') return true;
  if (
    !field(node, 'optional') ||
    /^(Member|Call)Expression$|^TS(?!.*Expression$)|Definition$|^Accessor/.test(node.type)
  ) {
    return false;
  }
  return !/^(params|parameters?)$/.test(key) && !/Pattern$|^RestElement$/.test(parent.type);
}

function checkTree(program: Program, source: Source, checksParameters: boolean): void {
  let depth = 0;
  const visit = (node: DSXNode): void => {
    // One character adds at most three levels to the tree, so a short node cannot be too deep.
    if (!checksParameters && depth + 3 * (node.end - node.start) < MAX_DEPTH) return;
    if (++depth > MAX_DEPTH) throw source.error(problems.tooDeep(), node.start);
    forEachChild(node, (child, key) => {
      if (isStrayParameter(child, node, key)) {
        throw source.error(problems.syntax('Expected an arrow function'), child.start);
      }
      visit(child);
    });
    depth--;
  };
  visit(program);
}
