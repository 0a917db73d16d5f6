import { compile, compileAsync, noInputs } from './compile.ts';
import type { Compiled } from './compile.ts';
import { driveSync } from './executor/main/steps.ts';
import { watchedPaths } from './executor/observations.ts';
import type { TransformOptions } from './options.ts';
import { inlineMap } from './text/source-map.ts';
import type { SourceMap } from './text/source-map.ts';

export interface TransformResult {
  code: string;
  map: SourceMap;
  /** The files and folders that the output depends on, as absolute paths. */
  dependencies: string[];
}

/** Compiles DSX to a module. It blocks until the build-time code has run, even if that awaits. */
export function transformDSX(code: string, options: TransformOptions = {}): string {
  return withInlineMap(driveSync(compile(code, options, { inputs: noInputs() })));
}

export async function transformDSXAsync(
  code: string,
  options: TransformOptions = {},
): Promise<TransformResult> {
  const inputs = noInputs();
  const compiled = await compileAsync(code, options, { inputs, hasMap: true });
  const { files, folders } = watchedPaths(inputs.observations);
  return {
    code: withInlineMap(compiled),
    map: structuredClone(compiled.map!),
    dependencies: [...files, ...folders],
  };
}

function withInlineMap({ code, map, wantsInlineMap }: Compiled): string {
  return wantsInlineMap ? code + inlineMap(map!) : code;
}
