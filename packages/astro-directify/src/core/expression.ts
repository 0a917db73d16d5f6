import type { Node } from './ast.ts';
import type { Output, Span } from './output.ts';

/** The user's JavaScript, from a directive's value. */
export interface Expression {
  output: Output;
  /**
   * Where the code needs no parentheses. `operand` is anywhere, `test` is before a `?`, `argument`
   * is as a function's argument, and `sequence` is nowhere.
   */
  precedence: 'operand' | 'test' | 'argument' | 'sequence';
  awaits: boolean;
  /** Its position in the source file. */
  span: Span;
  /** Its syntax tree, whose offsets may differ from the file's. Unset for code in an editor. */
  node?: Node;
}

/** What a `d:for` or a `d:let` declares. */
export interface Binding {
  /** The declared variables, written as a function's parameters. */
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
