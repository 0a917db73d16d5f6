import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../../../scripts/testing/process.ts';

test('the blog deletes, restores and prunes, and signs a deleted user out', async () => {
  const cwd = join(import.meta.dirname, '../../../../examples/prisma-paranoid');
  const output = await run('npm', ['start', '--silent'], { cwd });
  expect(output).toMatch(/The trash +Hello, by ada@example.com\n/);
  expect(output).toMatch(/Restore Hello, not the spam +Hello \[Welcome!\];/);
  expect(output).toMatch(/prune +1 destroyed, 1 stored\n/);
  expect(output).toMatch(/her old cookie +Sign in/);
  expect(output).toMatch(/Her invoice +900 cents, ada@example.com/);
});
