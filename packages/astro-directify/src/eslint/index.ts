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

/**
 * An ESLint config that tells every rule which variables directives declare and use. It adds no
 * rules of its own. Spread it after eslint-plugin-astro's config.
 *
 * Importing this module throws if the installed eslint-plugin-astro is not supported.
 *
 * @example
 * ```js
 * import directify from 'astro-directify/eslint';
 * import astro from 'eslint-plugin-astro';
 *
 * export default [...astro.configs.recommended, ...directify];
 * ```
 */
const config: Linter.Config[] = [
  { name: 'astro-directify', files: ['**/*.astro'], languageOptions: { parser } },
];

export default config;
