import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { createFilesMatcher, findTsconfig, parseTsconfig } from 'get-tsconfig';
import type { TsConfigResult } from 'get-tsconfig';
import type { TransformOptions } from 'oxc-transform';

export interface Tsconfig {
  jsxImportSource: string | undefined;
  /** The config's settings for decorators, class fields and JSX, as options for oxc. */
  lowering: TransformOptions;
  /** The files that were read. */
  files: string[];
}

/** The name under which lowered decorators call oxc's helpers. */
export const HELPERS_NAME = 'babelHelpers';

export const helpers: object = new Proxy(
  {},
  {
    get: (_, name: string): unknown =>
      createRequire(import.meta.url)(`@oxc-project/runtime/helpers/${name}`),
  },
);

/**
 * Reads the tsconfig.json that applies to a file. That is the nearest one, unless one of its
 * `references` includes the file.
 */
export function readTsconfig(path: string): Tsconfig | undefined {
  const nearest = findTsconfig(dirname(path));
  if (!nearest) return undefined;
  const reads = new Map<string, string>();
  const read = (file: string): TsConfigResult[] => {
    try {
      return existsSync(file) ? [{ path: file, config: parseTsconfig(file, reads) }] : [];
    } catch {
      // Ignore the error. An extended config may be generated later, or not be installed, and that
      // must not break files that do not need it.
      return [];
    }
  };
  const [top] = read(nearest);
  const referenced = (top?.config.references ?? []).flatMap((reference) => {
    const target = resolve(dirname(nearest), reference.path);
    return read(target.endsWith('.json') ? target : join(target, 'tsconfig.json'));
  });
  const asTsx = path.replace(/\.dsx$/, '.tsx');
  const owner = referenced.find((each) => createFilesMatcher(each)(asTsx)) ?? top;
  const options = owner?.config.compilerOptions ?? {};
  const assignsFields = options.useDefineForClassFields === false;
  // get-tsconfig 4.14 does not report the files that `extends` led to, so take them from the keys
  // of its cache. This can go once it reports them.
  const files = [...reads.keys()].flatMap((key) => /^readFileSync:(.*):utf8$/.exec(key)?.[1] ?? []);
  return {
    jsxImportSource: options.jsxImportSource,
    lowering: {
      jsx: { importSource: options.jsxImportSource },
      decorator: {
        legacy: options.experimentalDecorators,
        emitDecoratorMetadata: options.emitDecoratorMetadata,
      },
      assumptions: { setPublicClassFields: assignsFields },
      typescript: { removeClassFieldsWithoutInitializer: assignsFields },
      helpers: { mode: 'External' as NonNullable<TransformOptions['helpers']>['mode'] },
    },
    files: [...new Set([nearest, ...files].map((file) => resolve(file)))],
  };
}

/**
 * True if the code might contain a decorator. This lets us skip the tsconfig, which takes as long
 * to read as a file takes to compile.
 */
export function mayHaveDecorators(code: string): boolean {
  return /(?<![\w'"])@[\w$(]/.test(code);
}
