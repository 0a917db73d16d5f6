import { parse } from '@astrojs/compiler-rs';
import { walk } from './ast.ts';
import type { Node } from './ast.ts';
import { anchor, insert, replace, splice } from './output.ts';
import type { Edit, Output, Span } from './output.ts';

/** The user's JavaScript, from a directive's value. */
export interface Expression {
  node: Node;
  output: Output;
}

/** A directive's value as text. `start` is where that stands in the source, if it does verbatim. */
export interface Text {
  text: string;
  start?: number;
}

export interface Loop {
  params: Output;
  source: Expression;
}

/** More than any real loop has, and few enough that trying each stays quick. */
const MAX_KEYWORDS = 20;

/**
 * Astro 5 and 6 find tags in an expression without parsing it. They take the `<b` of `a<b` for a
 * tag, and a regular expression's quotes and braces for real ones.
 */
function disarm(root: Node, text: string): Edit[] {
  const edits: Edit[] = [];
  if (!/[</]/.test(text)) return edits;
  walk(root, (node) => {
    if (node.type === 'BinaryExpression' && node.operator[0] === '<') {
      const isTight = node.right.start - node.left.end <= node.operator.length + 1;
      if (isTight) edits.push(insert(node.right.start, ' '));
    } else if (/^TSTypeParameter(Instantiation|Declaration)$/.test(node.type)) {
      edits.push(insert(node.start + 1, ' '));
    } else if (node.regex && /['"`<{}/]/.test(node.regex.pattern)) {
      const { pattern, flags } = node.regex;
      edits.push(replace(node, `new RegExp(${JSON.stringify(pattern)}, "${flags}")`));
    }
  });
  return edits;
}

/** `text` holds the node's code. */
export function fromNode(node: Node, text: string, copy?: (span: Span) => Output): Expression {
  return { node, output: splice(node, disarm(node, text), copy) };
}

/** Pages repeat their loops and cases, and a call of the parser is dear however short the code. */
const parsed = new Map<string, Node | undefined>();
const MAX_PARSED = 20_000;

/** Parses `code` as one expression, whose positions are 1 more than those in `code`. */
function parseAlone(code: string): Node | undefined {
  if (parsed.has(code)) return parsed.get(code);
  const { ast, diagnostics } = parse(`{${code}\n}`);
  const [container, extra] = (ast as Node).body;
  const isValid = !extra && !diagnostics.some(({ severity }) => severity === 'error');
  const node =
    isValid && container?.expression?.type !== 'JSXEmptyExpression'
      ? container?.expression
      : undefined;
  if (parsed.size === MAX_PARSED) parsed.clear();
  parsed.set(code, node);
  return node;
}

/** Copies from parsed code, in which `value` began at `shift`. */
function copier(value: Text, shift: number, origin: number): (span: Span) => Output {
  return ({ start, end }) =>
    value.start === undefined
      ? anchor(value.text.slice(start - shift, end - shift), origin)
      : { start: value.start + start - shift, end: value.start + end - shift };
}

export function parseExpression(value: Text, origin: number): Expression | undefined {
  const node = parseAlone(value.text);
  return node && fromNode(node, value.text, copier(value, 1, origin));
}

/** Parses `ALIAS in SOURCE` as the function `(ALIAS) => SOURCE`. */
export function parseLoop(value: Text, origin: number): Loop | undefined {
  // A pattern's default may hold an `in` too, so the first split that parses is the one.
  const keywords = value.text.matchAll(/(?<=[\s)\]}])(?:in|of)(?![\w$])/g);
  for (const { index } of [...keywords].slice(0, MAX_KEYWORDS)) {
    // No line may break next to `async` or `=>`.
    const written = value.text.slice(0, index).trimEnd();
    const alias = written.trimStart().padStart(written.length);
    const [open, close] = alias.trimStart().startsWith('(') ? ['', ''] : ['(', ')'];
    const head = `async ${open}${alias}${close} => (`;
    const arrow = parseAlone(`${head}${value.text.slice(index + 2)}\n)`);
    if (arrow?.type !== 'ArrowFunctionExpression') continue;

    const { params, body } = arrow;
    if (params.length === 0 || params.length > (open ? 1 : 2)) return undefined;
    if (params.some(({ type }) => type === 'RestElement')) return undefined;
    const list = { start: params[0]!.start, end: params.at(-1)!.end };
    const source = body.type === 'ParenthesizedExpression' ? body.expression : body;
    // `a) + (b` closes the bracket that was put round it.
    if (source.start <= head.length) return undefined;
    return {
      params: splice(
        list,
        params.flatMap((param) => disarm(param, alias)),
        copier(value, 7 + open.length, origin),
      ),
      source: fromNode(source, value.text, copier(value, head.length - index - 1, origin)),
    };
  }
  return undefined;
}

const TIGHT =
  /^(Identifier|Literal|TemplateLiteral|(Member|Call|Chain|Unary|Await|Array|Parenthesized|TSNonNull)Expression)$/;

/** The expression, bracketed unless it is safe on one side of `===`. */
export function asOperand({ node, output }: Expression): Output {
  return TIGHT.test(node.type) ? output : ['(', output, ')'];
}

/** The expression, bracketed unless it is safe before `?`. */
export function asTest(expression: Expression): Output {
  return /^(Binary|Logical)Expression$/.test(expression.node.type)
    ? expression.output
    : asOperand(expression);
}

export function asArgument(expression: Expression): Output {
  return expression.node.type === 'SequenceExpression' ? asOperand(expression) : expression.output;
}
