import tsx from 'esrap/languages/tsx';
import { print } from 'esrap';
import type { Visitors } from 'esrap';
import { flag, text, validate } from '../options.ts';
import type { Rules } from '../options.ts';
import { DSXError } from '../errors.ts';
import { problems } from '../messages.ts';
import type { DSXNode } from '../syntax/ast.ts';
import { inlineMap } from '../text/source-map.ts';
import { DEFAULT_FILENAME } from '../text/source.ts';
import { dsxPrinters } from './printers.ts';
import type { Printers } from './printers.ts';

/** The options of `generateCode`. */
export interface GenerateOptions {
  /** Appends an inline source map, built from the nodes' positions. Default: `false`. */
  sourceMap?: boolean;
  /** The name of the source file in the source map. Default: `input.dsx`. */
  filename?: string;
  /** The indentation, as text or as a number of spaces. Default: two spaces. */
  indent?: string | number;
  /** The quotes for strings that were added or edited. Default: `single`. */
  quotes?: 'single' | 'double';
}

const RULES: Rules = {
  sourceMap: flag,
  filename: text,
  indent: [
    'text, or a number of spaces',
    (value) => typeof value === 'string' || (Number.isInteger(value) && Number(value) >= 0),
  ],
  quotes: ["'single' or 'double'", (value) => value === 'single' || value === 'double'],
};

/**
 * Prints a tree from `parseDSX`, or one of its nodes, as DSX code. Parsing that code produces the
 * same tree. Throws `DSX_OPTIONS` if `ast` is not a node or an option is invalid.
 */
export function generateCode(ast: DSXNode, options: GenerateOptions = {}): string {
  if (typeof ast?.type !== 'string') {
    throw new DSXError(...problems.notNode());
  }
  options = validate(options, RULES, ' of generateCode');
  const { indent = 2 } = options;
  const comments = ast.type === 'Program' ? ast.comments : undefined;
  const base = tsx({ quotes: options.quotes, comments }) as Printers;
  const visitors = { ...base, ...dsxPrinters(base, comments) } as Visitors;
  const { code, map } = print(ast as Parameters<typeof print>[0], visitors, {
    indent: typeof indent === 'number' ? ' '.repeat(indent) : indent,
  });
  if (!options.sourceMap) return code;
  const sources = [options.filename ?? DEFAULT_FILENAME];
  return `${code}\n${inlineMap({ version: 3, sources, sourcesContent: [], names: [], mappings: map.mappings })}`;
}
