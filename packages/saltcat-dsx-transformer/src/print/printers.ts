import type { Context } from 'esrap';
import type { Comment, DSXNode, NodeOf, TypeScriptNode } from '../syntax/ast.ts';
import { field, isMarkup } from '../syntax/nodes.ts';
import { lastAtMost } from '../text/source.ts';
import { attributeText, childText, isRawCurrent, templateText } from './spelling.ts';

type Visit = (node: object) => void;
export type Printers = Record<string, (node: object, context: Context, visit?: Visit) => void>;
type TypedPrinters = { [Type in DSXNode['type']]?: (node: NodeOf<Type>, context: Context) => void };

/**
 * Returns printers for the phase nodes, and for the nodes that esrap would print as a different
 * tree. For example, esrap 2.4.2 prints `(a < b) > (c)` without its parentheses, and drops the
 * empty statement in `a;;b`. Each such printer can go once the round-trip tests pass without it.
 */
export function dsxPrinters(base: Printers, comments: Comment[] = []): object {
  /** Markers whose JSX container already prints braces around them. */
  const braced = new Set<object>();
  /** Nodes before which a comment would become JSX text. */
  const inText = new Set<object>();

  /**
   * esrap drops empty statements. To keep them, this renames them to a node type that esrap does
   * not know.
   */
  const statements = (type: string) => (node: { body: DSXNode[] }, context: Context) => {
    const body = node.body.map((each) =>
      each.type === 'EmptyStatement' ? { type: 'Semicolon' } : each,
    );
    base[type]!({ ...node, body }, context);
  };
  const parenthesized = (expression: DSXNode): object => ({
    type: 'ParenthesizedExpression',
    expression,
  });
  const cast = (node: TypeScriptNode, context: Context): void => {
    const expression = node.expression as DSXNode;
    const isLoose = expression.type === 'BinaryExpression';
    base[node.type]!(isLoose ? { ...node, expression: parenthesized(expression) } : node, context);
  };

  /**
   * Parenthesises the argument if it has a comment, because a line break right after `return` would
   * end the statement.
   */
  const unbroken = (
    node: NodeOf<'ReturnStatement' | 'ThrowStatement' | 'YieldExpression'>,
    context: Context,
  ): void => {
    const { argument, start, end } = node;
    const hasComment =
      (comments[lastAtMost(comments, end, (each) => each.start)]?.start ?? -1) > start;
    if (!argument || !hasComment) return base[node.type]!(node, context);
    const keyword =
      node.type === 'YieldExpression'
        ? `yield${node.delegate ? '*' : ''}`
        : node.type.slice(0, -'Statement'.length);
    context.write(`${keyword.toLowerCase()} (`, node);
    context.visit(argument);
    context.write(node.type === 'YieldExpression' ? ')' : ');');
  };
  /** Keeps the leading operator in `type A = | B`, which esrap drops. */
  const joined = (operator: string) => (node: TypeScriptNode, context: Context) => {
    if (field<unknown[]>(node, 'types').length === 1) context.write(`${operator} `);
    base[node.type]!(node, context);
  };

  const typed: TypedPrinters = {
    ReturnStatement: unbroken,
    ThrowStatement: unbroken,
    YieldExpression: unbroken,
    BinaryExpression(node, context) {
      // `a < b > (c)` would be a call with a type argument.
      const { left, operator } = node;
      const isCallLike =
        operator === '>' && left.type === 'BinaryExpression' && left.operator === '<';
      // Without parentheses, `(a as B) < c` would be read as the start of the type `B<c>`.
      const isTypeLike = operator[0] === '<' && /^TS(As|Satisfies)Expression$/.test(left.type);
      base.BinaryExpression!(
        isCallLike || isTypeLike ? { ...node, left: parenthesized(left) } : node,
        context,
      );
    },
    PhaseBlock(node, context) {
      context.write(`<#${node.phase}>`, node);
      context.indent();
      context.newline();
      const inner = context.new();
      statements('Program')(node, inner);
      context.append(inner);
      context.dedent();
      context.newline();
      context.write(`</#${node.phase}>`);
    },
    PhaseExpression(node, context) {
      const [open, close] = braced.has(node) ? ['', ''] : ['(', ')'];
      context.write(`${open}#${node.phase} `, node);
      context.visit(node.expression);
      context.write(close);
    },
    ExpressionStatement(node, context) {
      // Without parentheses, a leading block would be parsed as a statement.
      const { expression } = node;
      base.ExpressionStatement!(
        leadsWithBlock(expression) ? { ...node, expression: parenthesized(expression) } : node,
        context,
      );
    },
    ExportDefaultDeclaration(node, context) {
      const { type } = node.declaration as DSXNode;
      if (
        type !== 'ClassDeclaration' &&
        type !== 'TSInterfaceDeclaration' &&
        type !== 'TSDeclareFunction'
      ) {
        return base.ExportDefaultDeclaration!(node, context);
      }
      context.write('export default ', node);
      context.visit(node.declaration);
    },
    Property(node, context) {
      // esrap would shorten `{ a: a }` to `{ a }`.
      const isLong = node.shorthand === false && node.key.type === 'Identifier';
      base.Property!(
        isLong ? { ...node, key: { ...node.key, type: 'JSXIdentifier' } } : node,
        context,
      );
    },
    JSXExpressionContainer(node, context) {
      braced.add(node.expression);
      base.JSXExpressionContainer!(node, context);
    },
    JSXText: (node, context) => context.write(childText(node), node),
    JSXAttribute(node, context) {
      if (node.value?.type !== 'Literal') return base.JSXAttribute!(node, context);
      context.visit(node.name);
      context.write(`=${attributeText(node.value)}`, node.value);
    },
    Literal(node, context) {
      const regex = field<{ pattern: string; flags: string } | undefined>(node, 'regex');
      if (isRawCurrent(node)) base.Literal!(node, context);
      else if (regex) context.write(`/${regex.pattern}/${regex.flags}`, node);
      else if (typeof node.value === 'bigint') context.write(`${node.value}n`, node);
      else base.Literal!({ ...node, raw: undefined }, context);
    },
    TemplateLiteral(node, context) {
      const quasis = node.quasis.map((quasi) => ({
        ...quasi,
        value: { raw: templateText(quasi.value) },
      }));
      base.TemplateLiteral!({ ...node, quasis }, context);
    },
  };

  return {
    ...typed,
    ...Object.fromEntries(
      ['Program', 'BlockStatement', 'StaticBlock', 'TSModuleBlock'].map((type) => [
        type,
        statements(type),
      ]),
    ),
    TSUnionType: joined('|'),
    TSIntersectionType: joined('&'),
    TSAsExpression: cast,
    TSSatisfiesExpression: cast,
    TSImportEqualsDeclaration(node: TypeScriptNode, context: Context) {
      if (field(node, 'isExport')) context.write('export ');
      base.TSImportEqualsDeclaration!(node, context);
      // esrap prints a semicolon after `require('x')`, but not after a plain name.
      if (field<DSXNode>(node, 'moduleReference').type !== 'TSExternalModuleReference') {
        context.write(';');
      }
    },
    Semicolon: (_: object, context: Context) => context.write(';'),
    _(node: DSXNode, context: Context, visit: Visit) {
      if (isMarkup(node)) for (const child of node.children) inText.add(child);
      if (
        inText.has(node) ||
        /^JSX(Opening|Closing|Identifier|Member|Namespaced)/.test(node.type)
      ) {
        visit(node);
      } else base._!(node, context, visit);
    },
  };
}

function leadsWithBlock(expression: DSXNode | undefined): boolean {
  if (!expression) return false;
  if (expression.type === 'PhaseBlock') return true;
  const first = ['object', 'callee', 'left', 'test', 'tag']
    .map((name) => field(expression, name))
    .find(Boolean);
  return leadsWithBlock(first);
}
