import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../../../scripts/testing/process.ts';
import { root } from '../../../../scripts/workspace.ts';

test('the dashboard builds, and shows what its directives say', { timeout: 600_000 }, async () => {
  const output = await run('npm', ['run', '--silent', 'start'], {
    cwd: join(root, 'examples/astro-directify'),
  });
  expect(output.split('\n').filter((line) => line.startsWith(' '))).toEqual([
    '  Some services are struggling',
    '  1. API: up',
    '  3. Search: answers in 840 ms',
    '  4. Mail: down since 09:12',
    '  What to do about Mail',
    '  and 6 React, Vue and Svelte islands from one d:for',
    '  Search is slow. Wait, and try again.',
    '  Mail is down. Watch the dashboard.',
    '  Mail: 97.4%',
    '  Nothing matches tea.',
  ]);
});
