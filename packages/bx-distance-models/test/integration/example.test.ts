import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { run } from '../../../../scripts/testing/process.ts';
import { root } from '../../../../scripts/workspace.ts';

const start = ['start', '--prefix', join(root, 'examples/bx-distance-models')];

test('the example recovers the chains of a simulated outbreak', async () => {
  expect(await run('npm', start)).toContain('exactly the simulated chains');
});

test('the example takes a FASTA path', async () => {
  using folder = tempDir();
  const gene = 'ACGT'.repeat(150);
  folder.write({ 'own.fasta': `>a\n${gene}\n>b\n${gene}\n` });
  const printed = await run('npm', [...start, '--', 'own.fasta'], { cwd: folder.path });
  expect(printed).toContain('nearest to a: b, TN93 0.0000');
});
