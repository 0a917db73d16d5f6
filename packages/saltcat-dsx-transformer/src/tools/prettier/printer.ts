import { version } from 'prettier';
import type { AstPath, Doc, ParserOptions, Printer } from 'prettier';
import { printers } from 'prettier/plugins/estree';
import { DSXError } from '../../errors.ts';
import { problems } from '../../messages.ts';
import { isStatementPlace } from './mask.ts';
import type { Node } from './parser.ts';

const estree = printers.estree as Printer<Node>;

/**
 * The keys under which a block may start an expression. It needs parentheses there, or it could be
 * parsed as a statement.
 */
const LEADING_KEYS = new Set<unknown>([
  'object',
  'callee',
  'left',
  'test',
  'tag',
  'expression',
  'expressions',
]);

/** Prettier's own printer, extended to print markers. */
export const printer: Printer<Node> = {
  ...estree,
  print(path, options, print, args) {
    const { node } = path;
    if (isRoot(path)) return printRoot(path, print, options);
    const doc = estree.print(path, asTypeScript(options), print, args);
    // With `semi: false`, a statement that starts with a parenthesis needs a leading semicolon.
    // Prettier adds one only for its own parentheses. An example is
    // `(<#compile>…</#compile>).length`. Last seen in Prettier 3.10. This can go once a plugin can
    // tell Prettier that a node needs parentheses.
    const isListed = node.type === 'ExpressionStatement' && path.siblings !== null;
    if (isListed && !options.semi && firstText(doc) === '(') return [';', doc];
    if (!node.marker) return doc;
    if (node.type === 'YieldExpression') return replace(doc, 'first', 'yield', `#${node.marker}`);
    const opened = replace(doc, 'first', '{', `<#${node.marker}>`);
    const block = replace(opened, 'last', '}', `</#${node.marker}>`);
    const parent = path.parent!;
    const leads =
      LEADING_KEYS.has(path.key) &&
      !isStatementPlace(parent, path.key) &&
      !parent.type.startsWith('JSX');
    return leads ? ['(', block, ')'] : block;
  },
};

const typeScriptOptions = new WeakMap<object, ParserOptions<Node>>();

/**
 * A few of Prettier 3.10's printing rules check the parser's name, so report it as `typescript`.
 * This can go once they look only at the tree.
 */
function asTypeScript(options: ParserOptions<Node>): ParserOptions<Node> {
  if (!typeScriptOptions.has(options)) {
    typeScriptOptions.set(options, { ...options, parser: 'typescript' });
  }
  return typeScriptOptions.get(options)!;
}

function isRootStatement({ type, expression }: Node): boolean {
  if (type !== 'ExpressionStatement') return false;
  const { type: kind, marker } = expression as Node;
  return (
    kind === 'JSXElement' ||
    kind === 'JSXFragment' ||
    (kind === 'YieldExpression' && marker !== undefined)
  );
}

/** A file with no marker is plain TSX, and keeps the semicolon after top-level JSX. */
function isRoot({ node, parent }: AstPath<Node>): boolean {
  return parent?.hasMarkers === true && isRootStatement(node);
}

function printRoot(
  path: AstPath<Node>,
  print: (key: string) => Doc,
  { semi }: ParserOptions<Node>,
): Doc {
  const expression = print('expression');
  const root = (path.node.expression as Node).marker ? ['{', expression, '}'] : expression;
  // A following statement that starts with a bracket would continue the root, so add a semicolon.
  // With `semi: false`, Prettier adds its own.
  const next = path.siblings!.slice(path.index! + 1).find(({ type }) => type !== 'EmptyStatement');
  const mayContinue = next?.type === 'ExpressionStatement' && !isRootStatement(next);
  return [root, semi && mayContinue ? ';' : ''];
}

function firstText(doc: Doc): string {
  if (typeof doc === 'string') return doc;
  if (!Array.isArray(doc)) return 'contents' in doc ? firstText(doc.contents) : '';
  for (const part of doc) {
    const text = firstText(part);
    if (text !== '') return text;
  }
  return '';
}

/**
 * Replaces the first or last `text` in what Prettier printed for a node. That occurrence belongs to
 * the node itself, and not to a child.
 */
function replace(doc: Doc, which: 'first' | 'last', text: string, replacement: string): Doc {
  const visit = (part: Doc): Doc | undefined => {
    if (typeof part === 'string') return part === text ? replacement : undefined;
    if (!Array.isArray(part)) {
      const contents = 'contents' in part ? visit(part.contents) : undefined;
      return contents === undefined ? undefined : ({ ...part, contents } as Doc);
    }
    const indexes = which === 'first' ? [...part.keys()] : [...part.keys()].reverse();
    for (const index of indexes) {
      const replaced = visit(part[index]!);
      if (replaced !== undefined) return part.with(index, replaced);
    }
    return undefined;
  };
  const replaced = visit(doc);
  if (replaced === undefined) throw new DSXError(...problems.unsupportedPrettier(version));
  return replaced;
}
