import { spawnSync } from 'node:child_process';
import { globSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../../../scripts/testing/files.ts';
import { run } from '../../../scripts/testing/process.ts';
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
    if (lang === 'js') {
      expect.soft(await run('node', [title], { cwd })).toBe(printedBy(code));
    } else if (lang === 'console') {
      const [command, ...output] = code.split('\n');
      const args = [join(root, 'bin/bigfig.js'), ...command.split(' ').slice(3)];
      expect
        .soft(spawnSync('node', args, { cwd, encoding: 'utf8' }).stdout)
        .toBe(output.join('\n'));
    }
  }
});
