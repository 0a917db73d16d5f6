import type { Node } from './ast.ts';
import type { Output, Span } from './output.ts';

/** The user's JavaScript, from a directive's value. */
export interface Expression {
  output: Output;
  /** Where it is safe without brackets: anywhere, before `?`, as an argument, or nowhere. */
  precedence: 'operand' | 'test' | 'argument' | 'sequence';
  awaits: boolean;
  /** Where it stands in the source. */
  span: Span;
  /** Its tree, whose offsets are its own. Half-typed code has none. */
  node?: Node;
}

/** What a `d:for` or a `d:let` declares. */
export interface Binding {
  /** As a function's parameters. */
  params: Output;
  names: string[];
  value: Expression;
  /** The trees of the parameters. */
  patterns?: Node[];
}

const bracketed = ({ output }: Expression): Output => ['(', output, ')'];

export const asOperand = (expression: Expression): Output =>
  expression.precedence === 'operand' ? expression.output : bracketed(expression);

export const asTest = (expression: Expression): Output =>
  expression.precedence === 'test' ? expression.output : asOperand(expression);

export const asArgument = (expression: Expression): Output =>
  expression.precedence === 'sequence' ? bracketed(expression) : expression.output;
