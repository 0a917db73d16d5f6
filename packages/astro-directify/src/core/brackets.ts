// Prettier formats a value in braces as JavaScript, and adds parentheses that a directive must
// ignore. It writes `1, 2` as `(1, 2)`, `a = 1` as `(a = 1)`, and `x in a ?? b` as `(x in a) ?? b`.
// Last seen in prettier-plugin-astro 1.1.2. This must stay, since formatted files contain them.
import { parse } from '@astrojs/compiler-rs';
import { walk } from './ast.ts';
import type { AstroRoot, Node } from './ast.ts';

export interface Brackets {
  /** The offsets of the parentheses to ignore. */
  dropped: number[];
  /** How many of them open before a loop's `in` and close after it. */
  reopened: number;
}

export const NO_BRACKETS: Brackets = { dropped: [], reopened: 0 };

/** Parses code that is one expression in braces. */
export function parseBraced(code: string): Node | undefined {
  const { ast, diagnostics } = parse(code);
  const [container, extra] = (ast as AstroRoot).body;
  if (extra || diagnostics.some(({ severity }) => severity === 'error')) return undefined;
  if (container?.type !== 'JSXExpressionContainer') return undefined;
  return container.expression.type === 'JSXEmptyExpression' ? undefined : container.expression;
}

/** Offsets in the returned tree are one higher than in the text, because of the added `{`. */
const parseValue = (text: string): Node | undefined =>
  text.includes('(') ? parseBraced(`{${text}\n}`) : undefined;

const pairOf = ({ start, end }: Node): number[] => [start - 1, end - 2];

function aroundItems(node: Node | undefined): number[] {
  if (node?.type === 'SequenceExpression') return node.expressions.flatMap(aroundItems);
  return node?.type === 'ParenthesizedExpression'
    ? [...pairOf(node), ...aroundItems(node.expression)]
    : [];
}

/** Finds the parentheses around a comma-separated list, and around each of its items. */
export const listBrackets = (text: string): Brackets => ({
  dropped: aroundItems(parseValue(text)),
  reopened: 0,
});

/**
 * Finds the parentheses around a loop's `alias in source`, and around default values in the alias.
 */
export function loopBrackets(text: string): Brackets {
  const root = parseValue(text);
  if (!root) return NO_BRACKETS;
  const opened: number[] = [];
  const firstOther = text.search(/[^\s(]/) + 1;
  let alias: Node | undefined;
  walk(root, (node) => {
    if (alias || node.start > firstOther) return false;
    if (node.type === 'ParenthesizedExpression') opened.push(node.start - 1);
    if (node.type === 'BinaryExpression' && node.operator === 'in') alias = node.left;
    return true;
  });
  if (!alias) return NO_BRACKETS;
  const dropped = [...opened];
  walk(alias, (node) => {
    if (
      node.type === 'ParenthesizedExpression' &&
      node.expression.type === 'AssignmentExpression'
    ) {
      dropped.push(...pairOf(node));
    }
  });
  return { dropped, reopened: opened.length };
}

/** Replaces the ignored parentheses with spaces, so that offsets do not change. */
export function blankBrackets(text: string, { dropped }: Brackets): string {
  const offsets = new Set(dropped);
  return text.replace(/[()]/g, (bracket, at: number) => (offsets.has(at) ? ' ' : bracket));
}
