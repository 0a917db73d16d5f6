import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { run } from '../../../../scripts/testing/process.ts';
import { samples } from '../support/docs.ts';
import { packageRoot } from '../support/generate.ts';
import { saveSamples } from '../support/readme.ts';

test('the tutorial prints what its comments say', async () => {
  const example = join(packageRoot, '../../examples/prisma-paranoid');
  using project = tempDir(join(example, '.tmp'));
  const output = await saveSamples(project, join(example, 'node_modules/.bin'), 'docs/tutorial.md');
  expect(output.match(/(?<=prisma-paranoid warning: ).*/g)).toEqual([
    expect.stringContaining('User.email is unique'),
    expect.stringContaining('Session.user'),
  ]);
  // `prisma db push` would download an engine, so this follows the tutorial's alternative.
  const command = samples.find(({ lang, code }) => lang === 'sh' && code.includes('tables.sql'));
  const env = { PATH: `${dirname(process.execPath)}:${process.env.PATH}` };
  await run('sh', ['-c', command.code], { cwd: project.path, env });
  const printed = await run(process.execPath, ['main.ts'], { cwd: project.path });
  expect(printed.trim().split('\n')).toEqual(['true', 'false', 'true', 'true']);
});
