import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../../scripts/testing/process.ts';
import { printedBy, sampleFiles } from '../../../scripts/testing/samples.ts';

const cwd = join(import.meta.dirname, '..');

test.each(Object.entries(sampleFiles(join(cwd, 'README.md'))))(
  '%s prints what its comments say',
  async (_, input) => {
    expect(await run('node', ['--input-type=module'], { cwd, input })).toBe(printedBy(input));
  },
);
