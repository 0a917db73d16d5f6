import type { Plugin } from 'prettier';
import { parser } from './parser.ts';
import { printer } from './printer.ts';

/** Tells Prettier that `.dsx` files use the `dsx` parser. */
export const languages: Plugin['languages'] = [
  { name: 'DSX', parsers: ['dsx'], extensions: ['.dsx'], vscodeLanguageIds: ['dsx'] },
];
/** The `dsx` parser. It throws a `SyntaxError` with a position if a file does not parse. */
export const parsers: Plugin['parsers'] = { dsx: parser };
/** The printer for the `dsx` parser's trees. */
export const printers: Plugin['printers'] = { dsx: printer };

/** The Prettier plugin that formats `.dsx` files. */
const plugin: Plugin = { languages, parsers, printers };
export default plugin;
