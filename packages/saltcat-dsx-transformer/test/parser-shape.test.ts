import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot, project } from './support/project.ts';

test('the parsers whose private parts are used are pinned', () => {
  const { dependencies } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'));
  for (const name of ['acorn', '@sveltejs/acorn-typescript']) {
    expect(dependencies[name]).toMatch(/^\d+\.\d+\.\d+$/);
  }
});

test('an acorn of another shape throws an error that names it', () => {
  const app = project({
    'main.js': `import { Parser } from 'acorn';
delete Parser.prototype.readWord1;
await import('saltcat-dsx-transformer');`,
  });
  const { stderr } = spawnSync(process.execPath, ['main.js'], { cwd: app.path, encoding: 'utf8' });
  expect(stderr).toMatch(/DSXError: The installed acorn .* lack readWord1\./);
});
