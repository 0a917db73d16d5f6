import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../../../scripts/testing/files.ts';
import { run } from '../../../scripts/testing/process.ts';
import { printedBy, sampleFiles } from '../../../scripts/testing/samples.ts';

const folder = join(import.meta.dirname, '..');

// The install test builds the samples under app/ with Next.
const samples = Object.entries(sampleFiles(join(folder, 'README.md'))).filter(
  ([file]) => !file.startsWith('app/'),
);

test.each(samples)('%s prints what its comments say', async (file, code) => {
  using project = tempDir(join(folder, '.tmp'));
  project.write({ [file]: code });
  expect(await run('node', [file], { cwd: project.path })).toBe(printedBy(code));
});
