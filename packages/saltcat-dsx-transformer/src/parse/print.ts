import { print } from 'esrap';
import type { Context, Visitors } from 'esrap';
import tsx from 'esrap/languages/tsx';
import { inlineMap } from '../emit/source-map.ts';
import { DSXError } from '../errors.ts';
import type { DSXNode, NodeOf } from './ast.ts';
import { field } from './nodes.ts';
import { DEFAULT_FILENAME } from './source.ts';
import { attributeText, childText, isRawCurrent, templateText } from './spelling.ts';

export interface GenerateOptions {
  /** Appends an inline source map, from the nodes' positions. Default: `false`. */
  sourceMap?: boolean;
  /** The source's name in that map. */
  filename?: string;
  /** Default: two spaces. */
  indent?: string;
  /** For strings that were added or edited. Default: `single`. */
  quotes?: 'single' | 'double';
}

type Printer = (node: object, context: Context) => void;

/** Prints a tree as DSX. Parsing the result gives the same tree. */
export function generateCode(ast: DSXNode, options: GenerateOptions = {}): string {
  if (typeof ast?.type !== 'string')
    throw new DSXError('DSX_OPTIONS', 'generateCode takes a node, such as the result of parseDSX.');
  const comments = ast.type === 'Program' ? ast.comments : undefined;
  const base = tsx({ quotes: options.quotes, comments }) as Record<string, Printer>;
  const visitors = { ...base, ...overrides(base) } as Visitors;
  const printed = print(ast as Parameters<typeof print>[0], visitors, {
    indent: options.indent ?? '  ',
  });
  if (!options.sourceMap) return printed.code;
  const sources = [options.filename ?? DEFAULT_FILENAME];
  return `${printed.code}\n${inlineMap({ version: 3, sources, sourcesContent: [], names: [], mappings: printed.map.mappings })}`;
}

function overrides(base: Record<string, Printer>): {
  [Type in DSXNode['type']]?: (node: NodeOf<Type>, context: Context) => void;
} {
  const bare = new Set<object>();
  return {
    PhaseBlock(node, context) {
      context.write(`<#${node.phase}>`, node);
      context.indent();
      context.newline();
      base.Program!({ type: 'Program', body: node.body, loc: node.loc }, context);
      context.dedent();
      context.newline();
      context.write(`</#${node.phase}>`);
    },
    PhaseExpression(node, context) {
      const [open, close] = bare.has(node) ? ['', ''] : ['(', ')'];
      context.write(`${open}#${node.phase} `, node);
      context.visit(node.expression);
      context.write(close);
    },
    JSXExpressionContainer(node, context) {
      bare.add(node.expression);
      base.JSXExpressionContainer!(node, context);
    },
    JSXText(node, context) {
      context.write(childText(node), node);
    },
    JSXAttribute(node, context) {
      if (node.value?.type !== 'Literal') return base.JSXAttribute!(node, context);
      context.visit(node.name);
      context.write(`=${attributeText(node.value)}`, node.value);
    },
    Literal(node, context) {
      if (isRawCurrent(node)) return base.Literal!(node, context);
      const regex = field<{ pattern: string; flags: string } | undefined>(node, 'regex');
      if (regex) context.write(`/${regex.pattern}/${regex.flags}`, node);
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
}
