import { hash } from 'node:crypto';
import { relative } from 'node:path';
import { rewriteAstro } from '../astro/rewrite.ts';
import { helperPath } from '../core/helper.ts';
import { print, toSourceMap } from '../core/output.ts';
import type { Output, SourceMap } from '../core/output.ts';
import { SourceFile } from '../core/source-file.ts';
import type { Diagnostic } from '../errors.ts';

/** All that decides a file's result, beside its text and path. */
export interface Settings {
  root: string;
  reversesScripts: boolean;
  trimsBlanks: boolean;
  wantsMap: boolean;
}

export interface Job {
  source: string;
  path: string;
  settings: Settings;
}

export interface Compiled {
  code: string;
  /** An empty map tells Vite that none is wanted. */
  map: SourceMap | { mappings: '' };
  warnings: Diagnostic[];
}

/** A result, by the key of its job. */
export type Entry = [key: string, compiled: Compiled];

export function keyOf({ source, path, settings }: Job): string {
  return hash('sha256', JSON.stringify([path, settings]) + source, 'base64');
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

/** Names a file in errors at run time, which should not show the machine's folders. */
export function labelOf(root: string, path: string): string {
  return relative(root, path).replaceAll('\\', '/');
}

/** Undefined for a file with no directive. */
export function compile({ source, path, settings }: Job): Compiled | undefined {
  const { root, wantsMap, ...host } = settings;
  const file = new SourceFile(source, path);
  const output = rewriteAstro(file, {
    ...host,
    helperFrom: helperPath,
    label: labelOf(root, path),
  });
  return output ? toCompiled(output, file, file.warnings, wantsMap) : undefined;
}
