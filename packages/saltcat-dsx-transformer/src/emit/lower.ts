import { transformSync } from 'oxc-transform';
import type { TransformOptions, TransformResult } from 'oxc-transform';
import type { Source } from '../parse/source.ts';
import { problems } from '../problems.ts';
import type { Output } from './code.ts';

/** Strips types, and lowers JSX if asked. oxc's own errors are located in the source. */
export function lower(output: Output, source: Source, options: TransformOptions): TransformResult {
  const result = transformSync('module.tsx', output.text, options);
  const error = result.errors.find(({ severity }) => (severity as string) === 'Error');
  if (!error) return result;
  // oxc counts UTF-8 bytes.
  const bytes = error.labels.at(-1)?.start ?? 0;
  const offset = Buffer.from(output.text).subarray(0, bytes).toString().length;
  throw source.error(problems.syntax(error.message), output.nearestOrigin(offset));
}
