// Parses the values of directives. Code in quotes goes through Astro's parser, inside braces.
import { awaits, withoutBrackets } from './ast.ts';
import type { Node } from './ast.ts';
import { blankBrackets, listBrackets, loopBrackets, parseBraced } from './brackets.ts';
import type { Binding, Expression } from './expression.ts';
import { boundNames } from './names.ts';
import { anchor, splice } from './output.ts';
import type { Edit, Output, Span } from './output.ts';
import { LOOP_KEYWORD } from './scan.ts';

/** A directive's value, as any syntax gives it. */
export interface Value {
  text: string;
  /** Where the text stands in the source, if it does verbatim. */
  start?: number | undefined;
  /** Its tree, if it was in braces and so is parsed already. */
  node?: Node | undefined;
  /** Edits that keep the host's compiler from misreading some of its code. */
  escape?: ((node: Node, text: string) => Edit[]) | undefined;
}

/** More than any real loop has, and few enough that trying each stays quick. */
const MAX_KEYWORDS = 20;

const OPERAND =
  /^(Identifier|Literal|TemplateLiteral|(Member|Call|Chain|Unary|Await|Array|Parenthesized|TSNonNull)Expression)$/;

function precedenceOf({ type }: Node): Expression['precedence'] {
  if (OPERAND.test(type)) return 'operand';
  if (type === 'BinaryExpression' || type === 'LogicalExpression') return 'test';
  return type === 'SequenceExpression' ? 'sequence' : 'argument';
}

/** Leads from a tree back to the value. `shift` is where the value's text began in what was parsed. */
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

  /** The code of some neighbouring nodes. */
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

/** The expression, and its parts between commas. `offset` is the directive's. */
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

/** Parses `ALIAS in SOURCE` as the function `(ALIAS) => (SOURCE)`. The source closes `reopened` brackets. */
function parseAsFunction(value: Value, offset: number, reopened: number): Binding | undefined {
  // A pattern's default may hold an `in` too, so the first split that parses is the one.
  const keywords = value.text.matchAll(LOOP_KEYWORD);
  for (const { 0: keyword, index } of [...keywords].slice(0, MAX_KEYWORDS)) {
    // No line may break next to `async` or `=>`.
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
    // `a) + (b` closes the bracket that was put round it.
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
