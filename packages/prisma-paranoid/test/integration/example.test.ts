import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../../../scripts/testing/process.ts';

test('the blog deletes, lists its trash, restores and prunes', async () => {
  const cwd = join(import.meta.dirname, '../../../../examples/prisma-paranoid');
  const output = await run('npm', ['start', '--silent'], { cwd });
  expect(output).toMatch(/The trash +Hello, by Ada\n/);
  expect(output).toMatch(/Restore Hello, not the spam +Hello \[Welcome!\];/);
  expect(output).toMatch(/prune +1 destroyed, 1 stored\n/);
});
