import { globSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../../../scripts/testing/files.ts';
import { run } from '../../../scripts/testing/process.ts';
import { bin } from './support/cli.ts';
import { runSamples } from './support/docs.ts';

const home = join(import.meta.dirname, '..');
const read = (path) => readFileSync(join(home, path), 'utf8');
const pages = [
  'tutorial',
  'clusters',
  'bacteria',
  'aligning',
  'trees',
  'reference',
  'command',
  'errors',
];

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

test('the examples in doc comments print what they say', async () => {
  const examples = globSync('src/**/*.ts', { cwd: home })
    .flatMap((path) => [...read(path).matchAll(/@example\n *\* ```js\n([^]*?)```/g)])
    .map(([, code]) => code.replace(/^ *\* ?/gm, ''));
  expect(examples.length).toBeGreaterThanOrEqual(12);
  for (const input of examples) {
    const promised = [...input.matchAll(/\/\/ → (.*)/g)].map(([, line]) => `${line}\n`).join('');
    expect(await run(process.execPath, ['--input-type=module'], { cwd: home, input })).toBe(
      promised,
    );
  }
});
