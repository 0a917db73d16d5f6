import { readdirSync } from 'node:fs';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { escapePath, globSync } from 'tinyglobby';
import { flag, text, validate } from '../../options.ts';
import type { Rules } from '../../options.ts';
import { phaseErrors } from '../../messages.ts';
import { unobserved } from './recorder.ts';
import type { Recorder } from './recorder.ts';

/** Returns a proxy for `import.meta.env` that adds each property it is asked for to `names`. */
export function recordedEnv(env: object, names: Set<string>): object {
  const noting =
    <Result>(look: (target: object, name: string | symbol) => Result) =>
    (target: object, name: string | symbol): Result => {
      if (typeof name === 'string') names.add(name);
      return look(target, name);
    };
  return new Proxy(env, {
    get: noting<unknown>(Reflect.get),
    has: noting(Reflect.has),
    getOwnPropertyDescriptor: noting(Reflect.getOwnPropertyDescriptor),
    ownKeys(target) {
      names.add('*');
      return Reflect.ownKeys(target);
    },
  });
}

export interface GlobOptions {
  eager?: boolean;
  import?: string;
  query?: string | Record<string, unknown>;
  as?: string;
  base?: string;
  exhaustive?: boolean;
  caseSensitive?: boolean;
}

const GLOB_RULES: Rules = {
  eager: flag,
  import: text,
  query: ['a string or an object', (value) => ['string', 'object'].includes(typeof value)],
  as: text,
  base: text,
  exhaustive: flag,
  caseSensitive: flag,
};

interface Importer {
  path: string;
  root: string;
  recorder: Recorder;
  loadSync(specifier: string): Record<string, unknown>;
  load(specifier: string): Promise<Record<string, unknown>>;
}

const slashed = (path: string): string => path.replaceAll(sep, '/');

/** `import.meta.glob`, with Vite's keys and options. */
export function globImport(
  importer: Importer,
  request: string | string[],
  options: GlobOptions = {},
): Record<string, unknown> {
  options = validate(options, GLOB_RULES, ' of import.meta.glob');
  const { root } = importer;
  const { base = '.' } = options;
  const folder = base.startsWith('/') ? join(root, base) : resolve(dirname(importer.path), base);
  const patterns = [request].flat();
  const isRelative = options.base !== undefined || patterns.every((each) => /^[.!]/.test(each));
  const keyOf = (path: string): string => {
    const key = slashed(relative(isRelative ? folder : root, path));
    if (key.startsWith('../')) return key;
    return isRelative ? `./${key}` : `/${key}`;
  };
  const query = queryOf(options);
  const name = options.import ?? (options.as === 'raw' ? 'default' : '*');
  const pick = (module: Record<string, unknown>): unknown => (name === '*' ? module : module[name]);
  const entries = findFiles(importer, folder, patterns, options).map((path) => [
    keyOf(path),
    options.eager
      ? pick(importer.loadSync(path + query))
      : () => importer.load(path + query).then(pick),
  ]);
  return Object.fromEntries(entries) as Record<string, unknown>;
}

function queryOf({ as, query = as ?? '' }: GlobOptions): string {
  const search =
    typeof query === 'string' ? query.replace(/^\?/, '') : Object.keys(query).join('&');
  return search && `?${search}`;
}

function findFiles(
  { path, root, recorder }: Importer,
  folder: string,
  patterns: string[],
  { exhaustive, caseSensitive }: GlobOptions,
): string[] {
  const fromRoot = (pattern: string): string => {
    if (pattern.startsWith('/')) return pattern.slice(1);
    if (pattern.startsWith('**')) return pattern;
    if (!/^\.\.?\//.test(pattern)) throw new Error(phaseErrors.globPattern(pattern));
    return posix.join(escapePath(slashed(relative(root, folder))), pattern);
  };
  const excluded = patterns
    .filter((each) => each.startsWith('!'))
    .map((each) => fromRoot(each.slice(1)));
  const list = (listed: string): unknown => {
    recorder.observe('listing', resolve(listed));
    return readdirSync(listed, { withFileTypes: true });
  };
  const files = unobserved(() =>
    globSync(patterns.filter((each) => !each.startsWith('!')).map(fromRoot), {
      cwd: root,
      absolute: true,
      dot: exhaustive ?? false,
      caseSensitiveMatch: caseSensitive ?? true,
      expandDirectories: false,
      ignore: exhaustive ? excluded : [...excluded, '**/node_modules/**'],
      fs: { readdirSync: list as typeof readdirSync },
    }),
  );
  return files
    .map((file) => resolve(file))
    .filter((file) => file !== path)
    .sort();
}
