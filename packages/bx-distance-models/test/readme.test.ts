import { join } from 'node:path';
import { mkdirSync, symlinkSync } from 'node:fs';
import { test } from 'vitest';
import { tempDir } from '../../../scripts/testing/files.ts';
import { bin } from './support/cli.ts';
import { runReadme } from './support/readme.ts';

test("the README's samples print what they say", async () => {
  using project = tempDir();
  mkdirSync(join(project.path, 'node_modules'));
  symlinkSync(
    join(import.meta.dirname, '..'),
    join(project.path, 'node_modules/bx-distance-models'),
  );
  await runReadme(project, `'${bin}'`);
});
