import { flag, isObject, text, validate } from './check-options.ts';
import type { Rule, Rules } from './check-options.ts';

export type Target = 'browser' | 'node' | 'universal';

export interface TransformOptions {
  /** With `false`, server blocks run at build time. Default: `true`. */
  serverEnabled?: boolean;
  /** Only `node` output carries the server code. Default: `browser`. */
  target?: Target;
  /** Appends an inline source map. Default: `false`. */
  sourceMap?: boolean;
  /** For errors, source maps, and the place from which phase code loads modules. */
  filename?: string;
  /** The folder of `dsx.config.js`. Default: the nearest one that has it or a package.json. */
  root?: string;
  /** The time limit of a file's phase code, in milliseconds. Default: 10,000. */
  timeout?: number;
  jsx?: {
    /** Turns JSX into calls of this function. */
    pragma?: string;
    pragmaFrag?: string;
    /** The package that renders the JSX. Default: `react`, or `preact` in a project that uses it. */
    importSource?: string;
  };
  phases?: {
    compile?: { context?: Record<string, unknown> };
    server?: { runtime?: 'node'; context?: Record<string, unknown> };
  };
}

export const DEFAULT_TIMEOUT = 10_000;

const context: Rule = ['an object', isObject];
const callee: Rule = [
  'a name such as h or React.createElement',
  (value: unknown): boolean =>
    typeof value === 'string' && /^[a-z_$][\w$]*(\.[a-z_$][\w$]*)*$/i.test(value),
];

export const TRANSFORM_RULES: Rules = {
  serverEnabled: flag,
  target: [
    "'browser', 'node' or 'universal'",
    (value: unknown): boolean => value === 'browser' || value === 'node' || value === 'universal',
  ],
  sourceMap: flag,
  filename: text,
  root: text,
  timeout: [
    'from 1 to 2,000,000,000 milliseconds',
    (value: unknown): boolean => typeof value === 'number' && value >= 1 && value <= 2e9,
  ],
  jsx: { pragma: callee, pragmaFrag: callee, importSource: text },
  phases: {
    compile: { context },
    server: { context, runtime: ["'node'", (value: unknown): boolean => value === 'node'] },
  },
};

export function checkOptions(options: unknown, origin = ''): asserts options is TransformOptions {
  validate(options, TRANSFORM_RULES, origin);
}
