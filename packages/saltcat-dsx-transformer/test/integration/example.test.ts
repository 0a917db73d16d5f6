import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../../../scripts/testing/process.ts';
import { bin, packageRoot } from '../support/project.ts';

const cwd = join(packageRoot, '../../examples/saltcat-dsx-transformer-blog');

test('the example site is built by both bundlers, and rendered on the server', async () => {
  const reports = (await run('npm', ['run', '--silent', 'start'], { cwd }))
    .split(/^Built by /m)
    .slice(1);
  expect(reports.map((report) => report.split(':')[0])).toEqual(['vite', 'webpack']);
  for (const report of reports) {
    expect(report).toMatch(
      /Build time, Request time\n.*read 2 comments.*\n.*\/blog\/login\n.*Likes: 0/,
    );
  }
});

test('the example site type-checks', async () => {
  expect(await run(process.execPath, [bin, 'check'], { cwd })).toBe(
    'Checked 4 .dsx files: 0 errors.\n',
  );
});

test('the notes app logs in, validates and writes, and type-checks', async () => {
  const notes = { cwd: join(packageRoot, '../../examples/saltcat-dsx-transformer') };
  expect(await run('npm', ['run', '--silent', 'start'], notes)).toMatch(
    /\/login\n.*Enter a title\.\n.*Buy tea\n/,
  );
  expect(await run(process.execPath, [bin, 'check'], notes)).toBe(
    'Checked 3 .dsx files: 0 errors.\n',
  );
});
