import type { Linter } from 'eslint';
import astro from 'eslint-plugin-astro';
import { mayHaveDirective } from '../core/scan.ts';
import { messages } from '../messages.ts';
import { correctScopes } from './scopes.ts';
import type { Parsed } from './scopes.ts';

interface Parser {
  meta?: object;
  parseForESLint(code: string, options: unknown): Parsed;
}

const base = (astro.configs.base as Linter.Config[]).find(
  ({ languageOptions }) => languageOptions?.parser,
);
const stock = base?.languageOptions?.parser as Parser | undefined;
if (typeof stock?.parseForESLint !== 'function') throw new Error(messages.unsupportedEslintPlugin);

const parser: Parser = {
  meta: { ...stock.meta, name: 'astro-directify/eslint' },
  parseForESLint(code, options) {
    const parsed = stock.parseForESLint(code, options);
    if (mayHaveDirective(code)) correctScopes(parsed, code);
    return parsed;
  },
};

/** Spread this after eslint-plugin-astro's config. It adds no rule, but lets all rules see what directives declare and use. */
const config: Linter.Config[] = [
  { name: 'astro-directify', files: ['**/*.astro'], languageOptions: { parser } },
];

export default config;
