import { rewriteAstro } from '../astro/rewrite.ts';
import type { RewriteOptions } from '../astro/rewrite.ts';
import { print, toSourceMap } from '../core/output.ts';
import type { Output, SourceMap } from '../core/output.ts';
import { SourceFile } from '../core/source-file.ts';
import type { Diagnostic } from '../errors.ts';

export interface Job {
  source: string;
  path: string;
  options: RewriteOptions;
  wantsMap: boolean;
}

export interface Compiled {
  code: string;
  /** An empty map tells Vite that none is wanted. */
  map: SourceMap | { mappings: '' };
  warnings: Diagnostic[];
}

export function toCompiled(
  output: Output,
  input: SourceFile,
  warnings: Diagnostic[],
  wantsMap: boolean,
): Compiled {
  const printed = print(output, input.text);
  return {
    code: printed.code,
    map: wantsMap ? toSourceMap(printed, input) : { mappings: '' },
    warnings,
  };
}

/** Undefined for a file with no directive. */
export function compile({ source, path, options, wantsMap }: Job): Compiled | undefined {
  const file = new SourceFile(source, path);
  const output = rewriteAstro(file, options);
  return output ? toCompiled(output, file, file.warnings, wantsMap) : undefined;
}
