import { rewriteAstro } from './astro/rewrite.ts';
import { print, toSourceMap } from './core/output.ts';
import type { SourceMap } from './core/output.ts';
import { SourceFile } from './core/source-file.ts';
import type { Diagnostic } from './errors.ts';
import { TRANSFORM_OPTIONS, checkOptions, checkType } from './options.ts';

/** The options of `transform`. An option that is `null` counts as unset. */
export interface TransformOptions {
  /** The file name to use in errors, warnings and the source map. The default is `input.astro`. */
  filename?: string;
}

/** What `transform` returns. */
export interface TransformResult {
  /** The file as plain Astro. It imports nothing from this package. */
  code: string;
  /** A source map from `code` to the source, or null if the source has no directive. */
  map: SourceMap | null;
  /** Likely mistakes that did not stop the transform, such as a `d:else` with no `d:if`. */
  warnings: Diagnostic[];
}

/**
 * Compiles the directives in the text of one `.astro` file to plain Astro.
 *
 * Throws a `DirectifyError` if a directive is invalid, or if a file with directives does not parse.
 * Throws a `TypeError` with the code `INVALID_OPTION` if an argument is invalid.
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
