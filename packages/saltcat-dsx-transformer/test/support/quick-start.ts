import { join } from 'node:path';
import { expect } from 'vitest';
import type { TempDir } from '../../../../scripts/testing/files.ts';
import { run } from '../../../../scripts/testing/process.ts';
import { sampleFiles } from '../../../../scripts/testing/samples.ts';
import { readAll } from './canary.ts';
import { packageRoot } from './project.ts';

export const README = join(packageRoot, 'README.md');

/** Saves the README's files in a project, and does what it says to do with them. */
export async function expectQuickStart(
  app: TempDir,
  modules = join(app.path, 'node_modules'),
  node = process.execPath,
  changes = {},
) {
  app.write({
    ...sampleFiles(README),
    ...changes,
    'ask.js': `import { respond } from './server/server.js';
console.log(await (await respond(new Request('http://app.test/'))).text());`,
  });
  const start = (...args: string[]) => run(node, args, { cwd: app.path });
  const vite = join(modules, 'vite/bin/vite.js');

  await start(vite, 'build');
  expect(readAll(join(app.path, 'dist'))).toContain('Home');
  expect(readAll(join(app.path, 'dist'))).not.toContain('stays on the server');
  await start(vite, 'build', '--ssr', 'server.jsx', '--outDir', 'server');
  expect(await start('ask.js')).toMatch(
    /^<div id="root"><a href="\/">Home<\/a><h1>Hello, <!-- -->ADA<\/h1><button>Click<\/button><\/div><script /,
  );
  expect(sampleFiles(README)['transform.js']).toContain(
    `// ${(await start('transform.js')).trim()}\n`,
  );
}
