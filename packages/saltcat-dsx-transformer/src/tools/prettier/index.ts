import type { Plugin } from 'prettier';
import { parser } from './parser.ts';
import { printer } from './printer.ts';

export const languages: Plugin['languages'] = [
  { name: 'DSX', parsers: ['dsx'], extensions: ['.dsx'], vscodeLanguageIds: ['dsx'] },
];
export const parsers: Plugin['parsers'] = { dsx: parser };
export const printers: Plugin['printers'] = { dsx: printer };

/** The Prettier plugin that formats `.dsx` files. */
const plugin: Plugin = { languages, parsers, printers };
export default plugin;
