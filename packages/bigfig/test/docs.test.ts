import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../../../scripts/testing/files.ts';
import { attempt, run } from '../../../scripts/testing/process.ts';
import { printedBy, readSamples, sampleFiles } from '../../../scripts/testing/samples.ts';

const root = join(import.meta.dirname, '..');
const pages = globSync(['README.md', 'docs/*.md'], { cwd: root }).filter(
  (page) => readSamples(join(root, page)).length > 0,
);

test.each(pages)('the samples of %s print what they say', async (page) => {
  using folder = tempDir(join(root, '.tmp'));
  const cwd = folder.path;
  folder.write(sampleFiles(join(root, page)));
  for (const { lang, title, code } of readSamples(join(root, page))) {
    if (lang === 'js' && !page.includes('tutorial')) {
      expect.soft(await run('node', [title], { cwd })).toBe(printedBy(code));
    } else if (lang === 'console') {
      for (const step of code.split(/^\$ /m).slice(1)) {
        const [line, ...output] = step.split('\n');
        const words = line.split(' ').map((word) => word.replaceAll('"', ''));
        const start = words.findIndex((word) => !word.includes('='));
        const env = Object.fromEntries(words.slice(0, start).map((word) => word.split('=')));
        const [command, ...args] = words.slice(start);
        if (command === 'npx') args[0] = join(root, 'bin/bigfig.js');
        const { stdout, stderr } = await attempt('node', args, { cwd, env });
        expect.soft(stdout || stderr).toBe(output.join('\n'));
      }
    }
  }
});

const examples = globSync('src/**/*.ts', { cwd: root }).flatMap((file) => {
  const comments = readFileSync(join(root, file), 'utf8').replace(/^ *\* ?/gm, '');
  return [...comments.matchAll(/@example\n```js\n([^]*?)```/g)].map(([, code]) => [file, code]);
});

test.each(examples)('an @example in %s prints what it says', async (_file, code) => {
  using folder = tempDir(join(root, '.tmp'));
  folder.write({ 'example.js': code });
  expect(await run('node', ['example.js'], { cwd: folder.path })).toBe(printedBy(code));
});
