import { extname } from 'node:path';
import { compileFunction } from 'node:vm';
import * as oxc from 'oxc-transform';
import type { OxcError } from 'oxc-transform';
import { describeThrown } from '../../errors.ts';
import { phaseErrors } from '../../messages.ts';
import { HELPERS_NAME, helpers, mayHaveDecorators } from '../../text/tsconfig.ts';

/** The names that oxc's module-runner transform calls. */
const ESM_PARAMETERS = ['exports', 'import', 'dynamic_import', 'exportAll', 'import_meta'].map(
  (name) => `__vite_ssr_${name}__`,
);
const CJS_PARAMETERS = ['require', 'module', 'exports', '__filename', '__dirname'];
const MAX_CACHED = 500;

type Body = (...parameters: unknown[]) => unknown;

/**
 * A module compiled to functions, so that each job can evaluate it again. Node's own loader cannot
 * unload a module.
 */
export interface CompiledModule {
  isEsm: boolean;
  /** The body that `require` runs. It is undefined if the module has a top-level `await`. */
  sync: Body | undefined;
  async: Body;
}

const cache = new Map<string, CompiledModule & { key: string }>();

export function needsTsconfig(path: string, text: string): boolean {
  return /\.[jt]sx$/.test(path) || (/\.[cm]?ts$/.test(path) && mayHaveDecorators(text));
}

export function compileModule(
  path: string,
  text: string,
  lowering: oxc.TransformOptions,
): CompiledModule {
  const key = JSON.stringify(lowering) + text;
  const known = cache.get(path);
  if (known?.key === key) return known;
  const compiled = { ...compile(path, text.replace(/^#!.*/, ''), lowering), key };
  if (cache.size >= MAX_CACHED) cache.delete(cache.keys().next().value!);
  cache.set(path, compiled);
  return compiled;
}

function compile(path: string, text: string, lowering: oxc.TransformOptions): CompiledModule {
  const checked = <Result extends { errors: OxcError[] }>(result: Result): Result => {
    const error = result.errors.find(({ severity }) => (severity as string) === 'Error');
    if (!error) return result;
    const before = Buffer.from(text)
      .subarray(0, error.labels[0]?.start ?? 0)
      .toString();
    throw new SyntaxError(`${path}:${before.split('\n').length}: ${error.message}`);
  };
  const extension = extname(path);
  const isPlain = /^\.[cm]?js$/.test(extension);
  const script = isPlain ? text : checked(oxc.transformSync(path, text, lowering)).code;
  const build = (body: string, isEsm: boolean): Body => {
    const parameters = isEsm ? ESM_PARAMETERS : [...CJS_PARAMETERS, '__dsx_import__'];
    try {
      const compiled = compileFunction(body, [HELPERS_NAME, ...parameters], {
        filename: path,
      }) as Body;
      return function (this: unknown, ...values) {
        return compiled.call(this, helpers, ...values);
      };
    } catch (cause) {
      throw new SyntaxError(
        phaseErrors.syntax(path, describeThrown(cause), mayHaveDecorators(body)),
        { cause },
      );
    }
  };

  const commonjs = extension.startsWith('.m') ? undefined : attempt(() => build(script, false));
  if (commonjs) {
    const body = /\bimport\s*\(/.test(script) ? build(withDynamicImport(script), false) : commonjs;
    return { isEsm: false, sync: body, async: body };
  }
  const { code } = checked(oxc.moduleRunnerTransformSync('module.mjs', script));
  const unawaited = code.replaceAll('await __vite_ssr_import__(', '__vite_ssr_import__(');
  return {
    isEsm: true,
    sync: attempt(() => build(`'use strict';${unawaited}`, true)),
    async: build(`'use strict';return (async () => {${code}\n})()`, true),
  };

  function withDynamicImport(commonScript: string): string {
    const result = oxc.moduleRunnerTransformSync('module.cjs', commonScript);
    return `const __vite_ssr_dynamic_import__ = __dsx_import__;${checked(result).code}`;
  }
}

/** Returns the compiled function, or undefined if the code does not compile in that form. */
function attempt(build: () => Body): Body | undefined {
  try {
    return build();
  } catch {
    return undefined;
  }
}
