import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { run } from '../../../../scripts/testing/process.ts';
import { root } from '../../../../scripts/workspace.ts';

const home = join(import.meta.dirname, '../..');
const cargo = (line) => run('cargo', line.split(' '), { cwd: join(home, 'crate') });

test('the crate is formatted, passes clippy and passes its tests', async () => {
  await cargo('fmt --check');
  await cargo('clippy --locked --all-targets -- -D warnings');
  expect(await cargo('test --locked')).toMatch(/test result: ok\. [1-9]/);
});

test('the committed wasm came from these sources, and names no local path', async () => {
  const committed = readFileSync(join(home, 'wasm/sources.sha256'), 'utf8');
  expect(await run(join(home, 'scripts/fingerprint'), []), 'run scripts/build-wasm').toBe(
    committed,
  );
  expect(readFileSync(join(home, 'wasm/kernel.wasm'), 'latin1')).not.toMatch(
    /\/(root|home|Users|usr|work|tmp)\//,
  );
});

test('the notices are those of the crates in the wasm', async () => {
  const notices = await run(process.execPath, [join(home, 'scripts/notices.ts')]);
  expect(readFileSync(join(home, 'THIRD-PARTY-NOTICES.md'), 'utf8')).toBe(notices);
  for (const name of ['flate2', 'miniz_oxide', 'crc32fast', 'dlmalloc', 'ryu-js']) {
    expect(notices).toContain(`\n## ${name} `);
  }
});

test('a fresh build of the wasm passes the tests', async () => {
  // A copy of the workspace, so that the real dist/ stays as it is for the other tests.
  using workspace = tempDir();
  const copy = join(workspace.path, 'packages/bx-distance-models');
  for (const name of ['src', 'test', 'bench', 'package.json', 'tsconfig.json', 'tsup.config.ts']) {
    cpSync(join(home, name), join(copy, name), { recursive: true });
  }
  for (const name of ['node_modules', 'scripts', 'tsconfig.base.json', 'tsup.base.ts']) {
    symlinkSync(join(root, name), join(workspace.path, name));
  }
  await run(join(home, 'scripts/build-wasm'), [join(copy, 'wasm')]);
  const declarations = (folder) => readFileSync(join(folder, 'wasm/kernel.d.ts'), 'utf8');
  expect(declarations(copy)).toBe(declarations(home));
  await run('tsup', ['--no-dts'], { cwd: copy });
  const files = ['pair', 'fasta', 'properties', 'ape', 'align', 'sparse'].map(
    (name) => `${name}.test.ts`,
  );
  expect(await run('vitest', ['run', '--testTimeout=300000', ...files], { cwd: copy })).toMatch(
    /Test Files +6 passed/,
  );
});
