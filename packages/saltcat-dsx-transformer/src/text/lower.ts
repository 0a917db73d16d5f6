import { transformSync } from 'oxc-transform';
import type { TransformOptions, TransformResult } from 'oxc-transform';
import { problems } from '../messages.ts';
import type { Output } from './code.ts';
import { tracer } from './source-map.ts';
import type { Source } from './source.ts';

export interface Script {
  code: string;
  /**
   * Returns a function that maps a line and column of `code`, both counted from 1, to an offset in
   * the source.
   */
  tracer(): (line: number, column: number) => number;
}

/**
 * Strips types, and compiles JSX to calls if the options say so. An error from oxc is thrown with
 * its position in the source.
 */
export function lower(output: Output, source: Source, options: TransformOptions): TransformResult {
  const result = transformSync('module.tsx', output.text, options);
  const error = result.errors.find(({ severity }) => (severity as string) === 'Error');
  if (!error) return result;
  // oxc counts UTF-8 bytes.
  const bytes = error.labels.at(-1)?.start ?? 0;
  const offset = Buffer.from(output.text).subarray(0, bytes).toString().length;
  throw source.error(problems.syntax(error.message), output.nearestOrigin(offset));
}

/** Converts a build program from TypeScript to JavaScript. */
export function stripTypes(output: Output, source: Source, lowering?: TransformOptions): Script {
  const options = { ...lowering, lang: 'ts', sourceType: 'script' } as const;
  return {
    code: lower(output, source, options).code,
    tracer: () =>
      tracer(lower(output, source, { ...options, sourcemap: true }).map!.mappings, output),
  };
}
