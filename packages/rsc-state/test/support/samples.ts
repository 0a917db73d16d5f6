import { globSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { run } from '../../../../scripts/testing/process.ts';
import { printedBy, readSamples, sampleFiles } from '../../../../scripts/testing/samples.ts';

export const folder = join(import.meta.dirname, '../..');

/** Every sample of the manual, by its file name. */
export const samples = Object.assign(
  {},
  ...globSync(['README.md', 'docs/*.md'], { cwd: folder }).map((page) =>
    sampleFiles(join(folder, page)),
  ),
);

/** The statements of a page's SQL sample. */
export const sqlSample = (page) =>
  readSamples(join(folder, page))
    .find(({ lang }) => lang === 'sql')
    .code.trim()
    .split('\n');

export async function expectSampleOutput(file, env = {}) {
  using project = tempDir(join(folder, '.tmp'));
  project.write({ [file]: samples[file] });
  expect(await run('node', [file], { cwd: project.path, env })).toBe(printedBy(samples[file]));
}
