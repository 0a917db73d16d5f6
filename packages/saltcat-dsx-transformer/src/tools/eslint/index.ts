import type { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { processor } from './processor.ts';

const SHADOWS = ['**/*.dsx/*.tsx'];

/** Lints `.dsx` files with the rules that apply to `.tsx` files. Put it last in a flat config. */
const config: Linter.Config[] = [
  { name: 'dsx/processor', files: ['**/*.dsx'], processor },
  { name: 'dsx/parser', files: SHADOWS, languageOptions: { parser: typescript.parser } },
  // The generated TSX belongs to no TypeScript project, so rules that need type information would
  // throw.
  {
    ...(typescript.configs.disableTypeChecked as Linter.Config),
    name: 'dsx/untyped',
    files: SHADOWS,
  },
];

export default config;
