import { rewriteAstro } from './astro/rewrite.ts';
import { print, toSourceMap } from './core/output.ts';
import type { SourceMap } from './core/output.ts';
import { SourceFile } from './core/source-file.ts';
import type { Diagnostic } from './errors.ts';
import { TRANSFORM_OPTIONS, checkOptions, checkType } from './options.ts';

export interface TransformOptions {
  /** Names the file in errors, warnings and the map. */
  filename?: string;
}

export interface TransformResult {
  /** Plain Astro, which needs nothing from this package. */
  code: string;
  /** Null if the source has no directive, and so is unchanged. */
  map: SourceMap | null;
  warnings: Diagnostic[];
}

/**
 * Rewrites the directives of one `.astro` file. Throws a `DirectifyError` on a bad one.
 *
 * @example
 * ```js
 * import { transform } from 'astro-directify/transform';
 *
 * console.log(transform('<p d:if={ok}>Yes</p>').code);
 * // {ok ? <p>Yes</p> : null}
 * ```
 */
export function transform(source: string, options: TransformOptions = {}): TransformResult {
  checkType('the source', source, 'string');
  checkOptions(options, TRANSFORM_OPTIONS);
  const file = new SourceFile(source, options?.filename ?? 'input.astro');
  const output = rewriteAstro(file, {});
  if (!output) return { code: source, map: null, warnings: [] };
  const printed = print(output, source);
  return { code: printed.code, map: toSourceMap(printed, file), warnings: file.warnings };
}
