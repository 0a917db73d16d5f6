import { DSXError } from './errors.ts';
import { optionErrors } from './messages.ts';

export type Rule = [expected: string, test: (value: unknown) => boolean];

export interface Rules {
  [name: string]: Rule | Rules;
}

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const flag: Rule = [
  'true or false',
  (value: unknown): boolean => typeof value === 'boolean',
];
export const text: Rule = ['a string', (value: unknown): boolean => typeof value === 'string'];
const callback: Rule = ['a function', (value: unknown): boolean => typeof value === 'function'];

/**
 * Checks options against a table, and returns a copy in which `null` has become `undefined`.
 * `origin` completes "The option `x`…", to say where it was set.
 */
export function validate<Options>(options: Options, table: Rules, origin = ''): Options {
  const check = (value: unknown, rules: Rules, path: string[]): object => {
    if (!isObject(value)) throw optionsError(optionErrors.wrong(path, origin, 'an object', value));
    const checked: Record<string, unknown> = {};
    for (const [key, item] of Object.entries(value)) {
      const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
      const name = [...path, key];
      if (item === undefined || item === null) {
        if (rule) checked[key] = undefined;
      } else if (!rule) throw optionsError(optionErrors.unknown(name, origin, Object.keys(rules)));
      else if (!Array.isArray(rule)) checked[key] = check(item, rule, name);
      else if (rule[1](item)) checked[key] = item;
      else throw optionsError(optionErrors.wrong(name, origin, rule[0], item));
    }
    // Options may be an instance of a class, whose methods are not its own entries.
    return Object.setPrototypeOf(checked, Object.getPrototypeOf(value) as object) as object;
  };
  return check(options, table, []) as Options;
}

export function assertFunction(value: unknown, argument: string): void {
  if (typeof value !== 'function') throw optionsError(optionErrors.notFunction(argument, value));
}

function optionsError(message: string): DSXError {
  return new DSXError('DSX_OPTIONS', message);
}

export type Target = 'browser' | 'node' | 'universal';

/**
 * The options of `transformDSX` and `transformDSXAsync`. `dsx.config.js` exports the same options.
 */
export interface TransformOptions {
  /** With `false`, server blocks run at build time. Default: `true`. */
  serverEnabled?: boolean;
  /**
   * Which output to write. Only `node` output contains the server code. `browser` output fetches
   * its server values. `universal` output fetches them unless the process has also imported the
   * `node` output. Default: `browser`.
   */
  target?: Target;
  /** Appends an inline source map. Default: `false`. */
  sourceMap?: boolean;
  /**
   * The file's path. It appears in errors and source maps, and phase code resolves its imports from
   * it. Default: `input.dsx`.
   */
  filename?: string;
  /**
   * The folder that contains `dsx.config.js`. Default: the nearest folder above the file that has
   * that config or a package.json.
   */
  root?: string;
  /** The time limit of a file's phase code, in milliseconds. Default: 10,000. */
  timeout?: number;
  /** How JSX is compiled. */
  jsx?: {
    /**
     * Turns JSX into calls to this function, such as `h`. Without it, the API leaves JSX as it is.
     */
    pragma?: string;
    /** The fragment for `pragma`. Default: `pragma` with its last name replaced by `Fragment`. */
    pragmaFrag?: string;
    /** The package that renders the JSX. Default: `react`, or `preact` in a project that uses it. */
    importSource?: string;
  };
  /**
   * Settings for each phase. Phase code can use the entries of `context` without declaring them.
   */
  phases?: {
    /** `context` adds globals to compile code. */
    compile?: { context?: Record<string, unknown> };
    /**
     * `context` adds globals to server code. Only its data is written into `node` output, so pass
     * functions through the server's `context(request)`. `runtime` can only be `'node'`.
     */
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

export function checkOptions(options: unknown, origin = ''): TransformOptions {
  return validate(options as TransformOptions, TRANSFORM_RULES, origin);
}

/**
 * True for a value that an `Origin` header can have: a scheme and a host, or `null` for a sandboxed
 * page.
 */
const isOrigin = (value: unknown): boolean =>
  typeof value === 'string' && /^(null|[a-z][\w+.-]*:\/\/[^/?#*\s]+\/?)$/i.test(value);

export const HANDLER_RULES: Rules = {
  context: callback,
  bodyLimit: [
    'a positive number of bytes',
    (value: unknown): boolean => typeof value === 'number' && value > 0,
  ],
  origins: [
    "an array of origins such as 'https://example.com'",
    (value: unknown): boolean => Array.isArray(value) && value.every(isOrigin),
  ],
  onError: callback,
};

/**
 * Returns an origin as a browser writes it: in lower case, with no trailing slash and no default
 * port.
 */
export function normalizeOrigin(origin: string): string {
  return /^https?:/i.test(origin) && URL.canParse(origin)
    ? new URL(origin).origin
    : origin.replace(/\/$/, '');
}

export const APP_RULES: Rules = { render: callback, stream: callback };

export const CLIENT_RULES: Rules = { endpoint: text, fetch: callback, suspense: flag };

export const SERVE_RULES: Rules = {
  client: [
    'a path or a file URL',
    (value: unknown): boolean => typeof value === 'string' || value instanceof URL,
  ],
  base: text,
  port: ['a port number', Number.isInteger],
  host: text,
};
