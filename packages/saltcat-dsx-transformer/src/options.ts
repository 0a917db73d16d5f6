import { DSXError } from './errors.ts';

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

type Rule = [expected: string, test: (value: unknown) => boolean];
interface Rules {
  [name: string]: Rule | Rules;
}

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const flag: Rule = ['true or false', (value) => typeof value === 'boolean'];
const text: Rule = ['a string', (value) => typeof value === 'string'];
const context: Rule = ['an object', isObject];
const callee: Rule = [
  'a name such as h or React.createElement',
  (value) => typeof value === 'string' && /^[a-z_$][\w$]*(\.[a-z_$][\w$]*)*$/i.test(value),
];

const RULES: Rules = {
  serverEnabled: flag,
  target: [
    "'browser', 'node' or 'universal'",
    (value) => value === 'browser' || value === 'node' || value === 'universal',
  ],
  sourceMap: flag,
  filename: text,
  root: text,
  timeout: [
    'from 1 to 2,000,000,000 milliseconds',
    (value) => typeof value === 'number' && value >= 1 && value <= 2e9,
  ],
  jsx: { pragma: callee, pragmaFrag: callee, importSource: text },
  phases: {
    compile: { context },
    server: { context, runtime: ["'node'", (value) => value === 'node'] },
  },
};

/** `origin` completes "The option `x`…", to say where it was set. */
export function checkOptions(options: unknown, origin = ''): asserts options is TransformOptions {
  const fail = (message: string): never => {
    throw new DSXError('DSX_OPTIONS', message);
  };
  const check = (value: unknown, rules: Rules, path: string[]): void => {
    if (!isObject(value)) {
      const subject = path.length > 0 ? `The option \`${path.join('.')}\`` : 'The options';
      return fail(`${subject}${origin} must be an object.`);
    }
    const name = (key: string): string => `\`${[...path, key].join('.')}\`${origin}`;
    for (const [key, item] of Object.entries(value)) {
      const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
      if (item === undefined) continue;
      if (!rule)
        fail(
          `Unknown option ${name(key)}. The options there are ${Object.keys(rules).join(', ')}.`,
        );
      else if (!Array.isArray(rule)) check(item, rule, [...path, key]);
      else if (!rule[1](item)) fail(`The option ${name(key)} must be ${rule[0]}.`);
    }
  };
  check(options, RULES, []);
}
