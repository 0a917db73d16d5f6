import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { tempDir } from '../../../scripts/testing/files.ts';
import { watchSource } from '../src/cli/watch.ts';
import { relativePath } from '../src/project/files.ts';

test('the watcher reports source files, including those of a moved folder, and no others', async () => {
  const folder = tempDir();
  onTestFinished(folder.remove);
  folder.write({ 'src/old/a.astro': '', 'src/b.ts': '', 'src/c.ts': '' });
  const seen = new Set();
  await watchSource(folder.path, async (paths) => {
    for (const path of paths) seen.add(relativePath(folder.path, path));
  });

  folder.write({
    'dist/a.js': '',
    '.astro/types.d.ts': '',
    'src/node_modules/a/index.js': '',
    'src/notes.txt': '',
    'src/b.ts': 'changed',
  });
  rmSync(join(folder.path, 'src/c.ts'));
  renameSync(join(folder.path, 'src/old'), join(folder.path, 'src/new'));
  await expect
    .poll(() => [...seen].sort(), { timeout: 20_000 })
    .toEqual(['src/b.ts', 'src/c.ts', 'src/new/a.astro', 'src/old/a.astro']);
});
