import { compiler } from './compiler.ts';
import type { Compiled } from './compiler.ts';
import { noInputs, watchedPaths } from './executor/observations.ts';
import type { TransformOptions } from './options.ts';
import { inlineMap } from './text/source-map.ts';
import type { SourceMap } from './text/source-map.ts';

/** What `transformDSXAsync` resolves to. */
export interface TransformResult {
  /** The compiled module. */
  code: string;
  /** Its source map, which is returned even without the `sourceMap` option. */
  map: SourceMap;
  /** The files and folders that the output depends on, as absolute paths. */
  dependencies: string[];
}

/**
 * Compiles DSX to a JavaScript module. It blocks until the build-time code has finished, even if
 * that code uses `await`.
 *
 * Throws a `DSXSyntaxError` if the file has an error or its build-time code throws. Throws a
 * `DSXError` if an option or the config is invalid.
 *
 * @example
 * ```js
 * import { transformDSX } from 'saltcat-dsx-transformer';
 *
 * console.log(transformDSX('export const answer = #compile 6 * 7;').trim());
 * // export const answer = 42;
 * ```
 */
export function transformDSX(code: string, options: TransformOptions = {}): string {
  return withInlineMap(compiler.compileSync(code, options, { inputs: noInputs() }));
}

/**
 * Compiles DSX without blocking. Resolves to the code, a source map and the files to watch. Rejects
 * with the same errors that `transformDSX` throws.
 *
 * @example
 * ```js
 * import { transformDSXAsync } from 'saltcat-dsx-transformer';
 *
 * const source = "export const title = #compile require('./site.json').title;";
 * const { code, dependencies } = await transformDSXAsync(source, { filename: 'App.dsx' });
 * console.log(code.trim());
 * // export const title = "Notes";
 * console.log(dependencies.some((path) => path.endsWith('site.json')));
 * // true
 * ```
 */
export async function transformDSXAsync(
  code: string,
  options: TransformOptions = {},
): Promise<TransformResult> {
  const inputs = noInputs();
  const compiled = await compiler.compile(code, options, { inputs, hasMap: true });
  const { files, folders } = watchedPaths(inputs.observations);
  return {
    code: withInlineMap(compiled),
    map: compiled.map!,
    dependencies: [...files, ...folders],
  };
}

function withInlineMap({ code, map, wantsInlineMap }: Compiled): string {
  return wantsInlineMap ? code + inlineMap(map!) : code;
}
