import { join } from 'node:path';
import { test } from 'vitest';
import { run } from '../../../../scripts/testing/process.ts';
import { root } from '../../../../scripts/workspace.ts';
import { expectServerOnly, expectUsersApart, serve } from '../support/apps.ts';

const address = ['--host', '127.0.0.1', '--port', 'PORT'];

test.each([
  ['waku', ['waku', 'start', ...address], 'dist/public', 'dist/server'],
  ['react-router', ['react-router-serve', 'build/server/index.js'], 'build/client', 'build/server'],
  ['tanstack', ['vite', 'preview', ...address], 'dist/client', 'dist/server'],
])(
  '%s keeps 200 users apart, and the library on the server',
  async (name, command, client, server) => {
    const cwd = join(root, `examples/rsc-state-${name}`);
    await run('npm', ['run', 'build'], { cwd });
    expectServerOnly(cwd, client, server);
    await expectUsersApart((await serve(cwd, command)).origin);
  },
);
