// Parses the values of directives. A quoted value is put in braces and passed to Astro's parser.
import { awaits, withoutBrackets } from './ast.ts';
import type { Node } from './ast.ts';
import { blankBrackets, listBrackets, loopBrackets, parseBraced } from './brackets.ts';
import type { Binding, Expression } from './expression.ts';
import { boundNames } from './names.ts';
import { anchor, splice } from './output.ts';
import type { Edit, Output, Span } from './output.ts';
import { LOOP_KEYWORD } from './scan.ts';

/** A directive's value, in a form that is the same for Astro and MDX. */
export interface Value {
  text: string;
  /**
   * The offset of the text in the source. Unset if the text differs, as after decoding entities.
   */
  start?: number | undefined;
  /** Its syntax tree, if the value was in braces and has already been parsed. */
  node?: Node | undefined;
  /** Returns edits that stop Astro's compiler from misreading the code. */
  escape?: ((node: Node, text: string) => Edit[]) | undefined;
}

/** How many `in` and `of` keywords to try. Each try costs a parse, and no real loop has more. */
const MAX_KEYWORDS = 20;

const OPERAND =
  /^(Identifier|Literal|TemplateLiteral|(Member|Call|Chain|Unary|Await|Array|Parenthesized|TSNonNull)Expression)$/;

function precedenceOf({ type }: Node): Expression['precedence'] {
  if (OPERAND.test(type)) return 'operand';
  if (type === 'BinaryExpression' || type === 'LogicalExpression') return 'test';
  return type === 'SequenceExpression' ? 'sequence' : 'argument';
}

/**
 * Maps parsed nodes back to the source. `shift` is the offset of the value within the parsed text,
 * and `fallback` is the offset to use if the value has no position.
 */
class Origin {
  readonly #value: Value;
  readonly #shift: number;
  readonly #fallback: number;

  constructor(value: Value, shift: number, fallback: number) {
    this.#value = value;
    this.#shift = shift;
    this.#fallback = fallback;
  }

  #span({ start, end }: Span): Span {
    const base = this.#value.start;
    if (base === undefined) return { start: this.#fallback, end: this.#fallback };
    return { start: base + start - this.#shift, end: base + end - this.#shift };
  }

  /** Copies the code from the first node to the last. */
  copy(nodes: Node[]): Output {
    const { text, start, escape } = this.#value;
    const edits = escape ? nodes.flatMap((node) => escape(node, text)) : [];
    return splice({ start: nodes[0]!.start, end: nodes.at(-1)!.end }, edits, (span) =>
      start === undefined
        ? anchor(text.slice(span.start - this.#shift, span.end - this.#shift), this.#fallback)
        : this.#span(span),
    );
  }

  expression(node: Node): Expression {
    return {
      node,
      output: this.copy([node]),
      precedence: precedenceOf(node),
      awaits: awaits(node),
      span: this.#span(node),
    };
  }

  binding(patterns: Node[], value: Expression): Binding {
    return { params: this.copy(patterns), names: patterns.flatMap(boundNames), value, patterns };
  }
}

/** Parses an expression, and splits it at top-level commas. `offset` is that of the directive. */
export function parseExpression(
  value: Value,
  offset: number,
): { whole: Expression; parts: Expression[] } | undefined {
  const node = value.node ?? parseBraced(`{${value.text}\n}`);
  if (!node) return undefined;
  const origin = new Origin(value, value.node ? value.start! : '{'.length, offset);
  const whole = origin.expression(node);
  const list = withoutBrackets(node);
  const parts =
    list.type === 'SequenceExpression'
      ? list.expressions.map((part) => origin.expression(part))
      : [whole];
  return { whole, parts };
}

export function parseLoop(value: Value, offset: number): Binding | undefined {
  const loop = parseAsFunction(value, offset, 0);
  if (loop) return loop;
  const brackets = loopBrackets(value.text);
  if (brackets.dropped.length === 0) return undefined;
  const text = blankBrackets(value.text, brackets);
  return parseAsFunction({ text, escape: value.escape }, offset, brackets.reopened);
}

/**
 * Parses `ALIAS in SOURCE` as the function `(ALIAS) => (SOURCE)`. `reopened` is the number of
 * opening parentheses to put back at the start of the source.
 */
function parseAsFunction(value: Value, offset: number, reopened: number): Binding | undefined {
  // A default value may contain `in` too, so use the first keyword at which the split parses.
  const keywords = value.text.matchAll(LOOP_KEYWORD);
  for (const { 0: keyword, index } of [...keywords].slice(0, MAX_KEYWORDS)) {
    // JavaScript allows no line break after `async` or before `=>`.
    const written = value.text.slice(0, index).trimEnd();
    const alias = written.trimStart().padStart(written.length);
    const hasBrackets = alias.trimStart().startsWith('(');
    const opening = hasBrackets ? '{async ' : '{async (';
    const head = `${opening}${alias}${hasBrackets ? '' : ')'} => (`;
    const sourceStart = index + keyword.length;
    const text =
      value.text.slice(0, sourceStart) + '('.repeat(reopened) + value.text.slice(sourceStart);
    const arrow = parseBraced(`${head}${text.slice(sourceStart)}\n)}`);
    if (arrow?.type !== 'ArrowFunctionExpression') continue;

    const { params, body } = arrow;
    if (params.length === 0 || params.length > (hasBrackets ? 2 : 1)) return undefined;
    if (params.some(({ type }) => type === 'RestElement')) return undefined;
    // Reject a source such as `a) + (b`, which closes the parenthesis that we added.
    if (body.type !== 'ParenthesizedExpression') return undefined;
    const origin = new Origin({ ...value, text }, head.length - sourceStart, offset);
    const source = origin.expression(body.expression);
    return new Origin(value, opening.length, offset).binding(params, source);
  }
  return undefined;
}

/** Parses `a = 1, b = 2` as a declaration. */
export function parseLet(value: Value, offset: number): Binding[] | undefined {
  const head = '{async () => { const ';
  const text = blankBrackets(value.text, listBrackets(value.text));
  const arrow = parseBraced(`${head}${text.replace(/,\s*$/, '')}\n}}`);
  if (arrow?.type !== 'ArrowFunctionExpression' || arrow.body.type !== 'BlockStatement') {
    return undefined;
  }
  const [statement, extra] = arrow.body.body;
  if (extra || statement?.type !== 'VariableDeclaration') return undefined;
  if (statement.declarations.some(({ init }) => !init)) return undefined;
  const origin = new Origin(value, head.length, offset);
  return statement.declarations.map(({ id, init }) =>
    origin.binding([id], origin.expression(init!)),
  );
}
