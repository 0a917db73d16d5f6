import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { transformSync } from 'oxc-transform';
import { DSXSyntaxError, transformDSX } from 'saltcat-dsx-transformer';
import type { TransformOptions } from 'saltcat-dsx-transformer';
import { expect, onTestFinished } from 'vitest';
import { tempDir } from '../../../../scripts/testing/files.ts';

export const packageRoot = join(import.meta.dirname, '../..');
export const bin = join(packageRoot, 'bin/dsx.js');

/** A user's project that has this package installed, and finds the package's dev dependencies. */
export function createProject(files: Record<string, string | Uint8Array> = {}) {
  const folder = tempDir(join(packageRoot, '.tmp'));
  folder.write({ 'package.json': '{ "name": "app", "type": "module" }', ...files });
  mkdirSync(join(folder.path, 'node_modules'), { recursive: true });
  symlinkSync(packageRoot, join(folder.path, 'node_modules/saltcat-dsx-transformer'), 'junction');
  const file = (name: string) => join(folder.path, name);
  let outputs = 0;

  const transform = (code: string, options: TransformOptions = {}) =>
    transformDSX(code, { filename: file('App.dsx'), ...options });

  /** Imports an output, as a bundler would have it: with its JSX lowered. */
  const importOutput = (output: string, importSource?: string) => {
    const name = `output-${outputs++}.js`;
    const { code, errors } = transformSync('output.jsx', output, {
      sourceType: 'module',
      jsx: { runtime: 'automatic', importSource },
    });
    expect(errors).toEqual([]);
    folder.write({ [name]: code });
    return import(pathToFileURL(file(name)).href);
  };
  const load = (code: string, options?: TransformOptions) =>
    importOutput(transform(code, options), options?.jsx?.importSource);
  const render = async (code: string, options?: TransformOptions, props = {}) =>
    renderToStaticMarkup(createElement((await load(code, options)).default, props));

  return { ...folder, file, transform, load, render };
}

export type Project = ReturnType<typeof createProject>;

/** A project that lasts as long as the test. */
export function project(files?: Record<string, string | Uint8Array>): Project {
  const created = createProject(files);
  onTestFinished(created.remove);
  return created;
}

export function errorOf(action: () => unknown): DSXSyntaxError {
  try {
    action();
  } catch (error) {
    if (error instanceof DSXSyntaxError) return error;
    throw error;
  }
  throw new Error('Nothing was thrown.');
}

/** Removes `‸` from a source, and returns the line and column where it was. */
export function marked(source: string) {
  const before = source.slice(0, source.indexOf('‸')).split('\n');
  return { code: source.replace('‸', ''), line: before.length, column: before.at(-1)!.length + 1 };
}
