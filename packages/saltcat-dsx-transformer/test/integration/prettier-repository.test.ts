import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import plugin from 'saltcat-dsx-transformer/prettier';
import { expect, test } from 'vitest';
import { run } from '../../../../scripts/testing/process.ts';
import { root } from '../../../../scripts/workspace.ts';

test("the plugin equals Prettier's own on every .ts and .tsx file of the repository", async () => {
  const listed = await run('git', ['ls-files', '*.ts', '*.tsx'], { cwd: root });
  const files = listed
    .trim()
    .split('\n')
    .filter((file) => existsSync(join(root, file)));
  const different = [];
  for (const filepath of files) {
    const code = readFileSync(join(root, filepath), 'utf8');
    // Not the repository's style, so that nearly every line changes.
    const options = { filepath, printWidth: 70, semi: false };
    const ours = await format(code, { ...options, parser: 'dsx', plugins: [plugin] }).catch(String);
    if (ours !== (await format(code, options))) different.push([filepath, ours.slice(0, 200)]);
  }
  expect(files.length).toBeGreaterThan(400);
  expect(different).toEqual([]);
}, 600_000);
