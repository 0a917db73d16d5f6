import { transformSync } from 'oxc-transform';
import type { TransformOptions, TransformResult } from 'oxc-transform';
import { lineStarts } from '../parse/source.ts';
import type { Source } from '../parse/source.ts';
import { problems } from '../problems.ts';
import type { Output } from './code.ts';
import { tracer } from './source-map.ts';

/** All of TypeScript's own syntax has one of these signs or words, or stands in a class or a function. */
const MAY_HAVE_TYPES =
  /[<:?!@]|\b(?:as|satisfies|type|interface|enum|declare|namespace|module|import|class|function|this)\b/;

export interface Script {
  code: string;
  /** Gives a function from a line and column of `code`, both from 1, to an offset in the source. */
  tracer(): (line: number, column: number) => number;
}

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

/** A build program as JavaScript. Its first line is ours, and has no types. */
export function stripTypes(output: Output, source: Source): Script {
  const { text } = output;
  if (!MAY_HAVE_TYPES.test(text.slice(text.indexOf('\n')))) {
    const trace = (line: number, column: number): number =>
      output.origin(lineStarts(text)[line - 1]! + column - 1);
    return { code: text, tracer: () => trace };
  }
  const options = { lang: 'ts', sourceType: 'script' } as const;
  return {
    code: lower(output, source, options).code,
    tracer: () =>
      tracer(lower(output, source, { ...options, sourcemap: true }).map!.mappings, output),
  };
}
