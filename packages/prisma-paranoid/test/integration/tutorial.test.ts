import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { expect, test } from 'vitest';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { run } from '../../../../scripts/testing/process.ts';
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
  const database = new DatabaseSync(join(project.path, 'app.db'));
  database.exec(readFileSync(join(example, 'prisma/tables.sql'), 'utf8'));
  database.close();
  const printed = await run(process.execPath, ['main.ts'], { cwd: project.path });
  expect(printed.trim().split('\n')).toEqual(['true', 'false', 'true', 'true']);
});
