import { readdirSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { attempt, run } from '../../../../scripts/testing/process.ts';
import { genes, simulate } from '../../bench/simulate.ts';
import { bin } from '../support/cli.ts';

test('a terminal gets a progress bar, which is cleared at the end', async () => {
  const line = `'${bin}' matrix simulated.fasta -o /dev/null`;
  const shown = await run('script', ['-qec', line, '/dev/null'], {
    cwd: join(import.meta.dirname, '../fixtures'),
  });
  expect(shown).toContain('0% of 66 pairs');
  expect(shown.endsWith('\r\x1b[K')).toBe(true);
});

test('links on ten times the usual sequences stay within 400 MB and two CPU minutes', async () => {
  using folder = tempDir();
  const path = join(folder.path, 'large.fasta');
  await writeFile(path, simulate({ ...genes, count: 20_000 }));
  const peak =
    'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
  const command = [
    process.execPath,
    '--import',
    peak,
    bin,
    'links',
    path,
    '-t',
    '0.015',
    '-j',
    '2',
    '-o',
    '/dev/null',
  ];
  const kilobytes = Number(await run('prlimit', ['--cpu=120', ...command]));
  expect(kilobytes).toBeGreaterThan(0);
  expect(kilobytes).toBeLessThan(400_000);
});

test.each(['out.tsv', 'out.tsv.gz'])('a write to %s that fails leaves no file', async (output) => {
  using empty = tempDir();
  const args = [
    '-c',
    'ulimit -f 0; exec "$@"',
    'sh',
    process.execPath,
    bin,
    'matrix',
    '-o',
    output,
  ];
  expect(await attempt('sh', args, { cwd: empty.path, input: '>a\nA\n>b\nC' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('EFBIG'),
  });
  expect(readdirSync(empty.path)).toEqual([]);
});
