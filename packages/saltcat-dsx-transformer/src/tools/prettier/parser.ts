import type { Parser, ParserOptions } from 'prettier';
import { parsers } from 'prettier/plugins/typescript';
import { DSXSyntaxError } from '../../errors.ts';
import { parse } from '../../phases/2-parse/parse.ts';
import type { Marker, Phase } from '../../syntax/ast.ts';
import { Source } from '../../text/source.ts';
import { Mask } from './mask.ts';

/** A node of Prettier's tree. */
export interface Node {
  type: string;
  range: [number, number];
  /**
   * A marker's phase. A block is represented as a `BlockStatement`, and an expression as a
   * `YieldExpression`, because the same formatting rules apply.
   */
  marker?: Phase;
  /** Set on the program. */
  hasMarkers?: boolean;
  [field: string]: unknown;
}

/**
 * Parses with Prettier's own TypeScript parser, so that plain TSX is formatted exactly as in a
 * `.tsx` file.
 */
export const parser: Parser<Node> = {
  ...parsers.typescript,
  astFormat: 'dsx',
  async parse(text: string, options: ParserOptions<Node>): Promise<Node> {
    let mask: Mask;
    try {
      mask = new Mask(text, parse(new Source(text, options.filepath)));
    } catch (error) {
      if (!(error instanceof DSXSyntaxError)) throw error;
      return parseLeniently(text, options, error);
    }
    const tree = (await parsers.typescript.parse(mask.text, {
      ...options,
      filepath: 'mask.tsx',
    })) as Node;
    unmask(tree, mask, new Set());
    return Object.assign(tree, { hasMarkers: mask.markers.size > 0 });
  },
};

/**
 * Falls back to Prettier's parser for a file with no markers. Prettier formats some TypeScript that
 * does not compile, such as a name that is declared twice.
 */
async function parseLeniently(
  text: string,
  options: ParserOptions<Node>,
  cause: DSXSyntaxError,
): Promise<Node> {
  if (!/#(compile|server)/.test(text)) {
    try {
      return (await parsers.typescript.parse(text, options)) as Node;
    } catch {
      // Report our own error below. Prettier's would point at the first root, and not at the real
      // mistake.
    }
  }
  // Prettier draws its own code frame, from `loc`.
  const { reason, line, column } = cause;
  const error = new SyntaxError(`${reason} (${line}:${column})`, { cause });
  throw Object.assign(error, { loc: { start: { line, column } } });
}

/**
 * Turns the functions that `Mask` wrote back into markers, and maps every position to the `.dsx`
 * file.
 */
function unmask(value: unknown, mask: Mask, seen: Set<unknown>): void {
  if (typeof value !== 'object' || value === null || seen.has(value)) return;
  seen.add(value);
  const node = value as Node;
  const marker = isStandIn(node) ? mask.markers.get(node.range[0]) : undefined;
  if (marker) becomeMarker(node, marker);
  for (const [key, child] of Object.entries(node)) {
    if (key !== 'range' && key !== 'loc') unmask(child, mask, seen);
  }
  if (marker) node.range = [marker.start, marker.end];
  else if (node.range) node.range = [mask.startOf(node.range[0]), mask.endOf(node.range[1])];
  // `__contentEnd` is a private field in Prettier 3.10: where a statement ends, not counting its
  // semicolon. This line can go if Prettier drops it.
  if (typeof node.__contentEnd === 'number') node.__contentEnd = mask.endOf(node.__contentEnd);
}

function isStandIn({ type }: Node): boolean {
  return /^(ArrowFunctionExpression|FunctionDeclaration|JSXExpressionContainer)$/.test(type);
}

function becomeMarker(node: Node, { type, phase }: Marker): void {
  const standIn = node.type === 'JSXExpressionContainer' ? (node.expression as Node) : node;
  const content = standIn.body as Node;
  for (const key of Object.keys(node)) delete node[key];
  Object.assign(
    node,
    type === 'PhaseBlock'
      ? { type: 'BlockStatement', marker: phase, body: content.body }
      : { type: 'YieldExpression', marker: phase, argument: content, delegate: false },
  );
}
