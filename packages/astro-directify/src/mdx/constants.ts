import { parse } from '@astrojs/compiler-rs';
import { parseDocument } from 'yaml';
import type { AstroRoot, Node } from '../core/ast.ts';
import type { MdxNode } from './tree.ts';

export const UNKNOWN = Symbol('unknown');

/**
 * The values that are known without running an MDX file: its frontmatter and exported constants.
 */
export type Constants = Map<string, unknown>;

/** YAML parsers disagree on whether such text is a date, so we treat its value as unknown. */
const DATE = /^\d{4}-\d\d?-\d\d?/;

function member(object: unknown, key: unknown): unknown {
  // A key that is missing from the file is unknown, because a plugin may add it.
  if (
    object === UNKNOWN ||
    key === UNKNOWN ||
    object == null ||
    !Object.hasOwn(object, key as string)
  ) {
    return UNKNOWN;
  }
  const value = (object as Record<string, unknown>)[key as string];
  return typeof value === 'string' && DATE.test(value) ? UNKNOWN : value;
}

function compare(operator: string, left: unknown, right: unknown): unknown {
  if (left === UNKNOWN || right === UNKNOWN) return UNKNOWN;
  if (operator === '===') return left === right;
  if (operator === '!==') return left !== right;
  if (typeof left !== 'number' || typeof right !== 'number') return UNKNOWN;
  return (
    { '<': left < right, '<=': left <= right, '>': left > right, '>=': left >= right }[operator] ??
    UNKNOWN
  );
}

/**
 * Evaluates code made of literals, constants and simple operators. Returns `UNKNOWN` for the rest.
 */
export function evaluate(node: Node | null | undefined, constants: Constants): unknown {
  const valueOf = (part: Node): unknown => evaluate(part, constants);
  switch (node?.type) {
    case 'Literal':
      return 'regex' in node || 'bigint' in node ? UNKNOWN : node.value;
    case 'Identifier':
      return constants.has(node.name) ? constants.get(node.name) : UNKNOWN;
    case 'ParenthesizedExpression':
    case 'ChainExpression':
      return valueOf(node.expression);
    case 'MemberExpression':
      return member(
        valueOf(node.object),
        node.computed ? valueOf(node.property) : node.property.name,
      );
    case 'BinaryExpression':
      return compare(node.operator, valueOf(node.left), valueOf(node.right));
    case 'UnaryExpression': {
      const value = valueOf(node.argument);
      return node.operator === '!' && value !== UNKNOWN ? !value : UNKNOWN;
    }
    case 'LogicalExpression': {
      const left = valueOf(node.left);
      const isDecided = { '&&': !left, '||': !!left, '??': left != null }[node.operator];
      return left === UNKNOWN || isDecided ? left : valueOf(node.right);
    }
    default:
      return UNKNOWN;
  }
}

export function readConstants(root: MdxNode): Constants {
  const constants: Constants = new Map();
  for (const { type, value = '' } of root.children ?? []) {
    if (type === 'yaml') {
      const document = parseDocument(value);
      // Skip YAML with aliases, which can expand to a huge size. Astro reports invalid YAML itself.
      if (document.errors.length === 0 && !/[\s[,]\*\w/.test(value)) {
        constants.set('frontmatter', document.toJS());
      }
    }
    if (type !== 'mdxjsEsm') continue;
    for (const statement of (parse(`---\n${value}\n---`).ast as AstroRoot).frontmatter.program
      .body) {
      const declaration =
        statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined;
      if (declaration?.type !== 'VariableDeclaration' || declaration.kind !== 'const') continue;
      for (const { id, init } of declaration.declarations) {
        if (id.type === 'Identifier') constants.set(id.name, evaluate(init, constants));
      }
    }
  }
  return constants;
}
