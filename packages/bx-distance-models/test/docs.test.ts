import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../../../scripts/testing/files.ts';
import { bin } from './support/cli.ts';
import { runSamples } from './support/docs.ts';

const home = join(import.meta.dirname, '..');
const read = (path) => readFileSync(join(home, path), 'utf8');
const pages = ['tutorial', 'clusters', 'aligning', 'trees', 'reference', 'command', 'errors'];

test.each(['README.md', ...pages.map((name) => `docs/${name}.md`)])(
  'the samples of %s print what they say',
  async (page) => {
    using project = tempDir();
    mkdirSync(join(project.path, 'node_modules'));
    symlinkSync(home, join(project.path, 'node_modules/bx-distance-models'), 'junction');
    await runSamples(page, project, [process.execPath, bin]);
  },
);

test('every code of an error or a warning is in the manual', () => {
  const used = read('src/messages.ts').matchAll(/'([A-Z]+_[A-Z_]+|UNALIGNED|PROTEIN)'/g);
  const listed = read('docs/errors.md').matchAll(/^### ([A-Z_]+)$/gm);
  const codes = (matches) => new Set([...matches].map(([, code]) => code));
  expect(codes(listed)).toEqual(codes(used));
});
