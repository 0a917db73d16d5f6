// Each test makes Node behave as another host does. The system tests run the real hosts.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../../../scripts/testing/files.ts';
import { attempt } from '../../../scripts/testing/process.ts';
import { bin, cli } from './support/cli.ts';
import { family, toFasta } from './support/data.ts';

const MATRIX = '\ta\tb\na\t0\t1\nb\t1\t0\n';

function matrixAfter(patch, folder, input = '>a\nA\n>b\nC') {
  const script = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
    ${patch}; syncBuiltinESMExports();`;
  const args = ['--import', `data:text/javascript,${encodeURIComponent(script)}`, bin];
  return attempt(process.execPath, [...args, 'matrix', '-m', 'snps', '-o', 'out.tsv'], {
    cwd: folder.path,
    input,
  });
}

const lockedFor = (tries) => `const { renameSync } = fs; let left = ${tries};
  fs.renameSync = (from, to) => {
    if (!/[\\\\/]out.tsv$/.test(to) || left-- <= 0) return renameSync(from, to);
    throw Object.assign(new Error('EPERM: operation not permitted, rename'), { code: 'EPERM' });
  }`;

test("a large output is written where a FileHandle cannot sync, as under Yarn Plug'n'Play", async () => {
  using folder = tempDir();
  const patch = `const handle = await fs.promises.open(process.execPath); await handle.close();
    const methods = Object.getPrototypeOf(handle);
    methods.sync = methods.datasync = () => { throw new Error('Method not implemented.'); }`;
  const input = toFasta(family({ count: 1600, sites: 20, noise: 0 }));
  expect(await matrixAfter(patch, folder, input)).toMatchObject({ status: 0, stderr: '' });
  expect(readFileSync(join(folder.path, 'out.tsv'), 'utf8').split('\n')).toHaveLength(1602);
});

test('an output that is in use for a moment is replaced', async () => {
  using folder = tempDir();
  folder.write({ 'out.tsv': 'old' });
  expect(await matrixAfter(lockedFor(2), folder)).toMatchObject({ status: 0, stderr: '' });
  expect(readFileSync(join(folder.path, 'out.tsv'), 'utf8')).toBe(MATRIX);
});

test('if the output stays open in another program, the result is kept beside it', async () => {
  using folder = tempDir();
  folder.write({ 'out.tsv': 'old' });
  const { status, stderr } = await matrixAfter(lockedFor(Infinity), folder);
  const names = readdirSync(folder.path).sort();
  expect(names.map((name) => readFileSync(join(folder.path, name), 'utf8'))).toEqual([
    'old',
    MATRIX,
  ]);
  expect([status, stderr]).toEqual([1, expect.stringContaining(`${names[1]}. Close the file`)]);
});

test('a wildcard that no shell has expanded finds its files', async () => {
  using folder = tempDir();
  folder.write({ 'in/week (1).fasta': '>a\nA\n>b\nC', 'in/notes.txt': '' });
  const options = { cwd: folder.path };
  expect((await cli('matrix in/*(?).fasta -m snps', options)).stdout).toBe(MATRIX);
  expect((await cli('matrix in/*.aln', options)).stderr).toContain('*.aln: ENOENT');
});
