import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { attempt, run } from '../../../scripts/testing/process.ts';

const cwd = import.meta.dirname;

test('the core is under 2.5 kB gzipped', () => {
  const [{ contents }] = buildSync({
    stdin: { contents: "export * from 'rsc-state'", resolveDir: cwd },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    platform: 'node',
    external: ['react'],
  }).outputFiles;
  expect(gzipSync(contents).length).toBeLessThan(2500);
});

test('browser code that imports it is told why it cannot', async () => {
  const { status, stderr } = await attempt(
    'node',
    ['--conditions=browser', '-e', "import('rsc-state')"],
    { cwd },
  );
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining('cannot be imported from a Client Component'),
  ]);
});

test('100,000 scopes leave memory flat', async () => {
  const script = `const { createServerStore, withStores } = await import('rsc-state');
    const store = createServerStore({ initial: () => new Array(1000).fill(0) });
    const heapAfter = async (count) => {
      while (count--) await withStores(() => store.update((list) => list));
      return gc(), process.memoryUsage().heapUsed;
    };
    console.log(String(-(await heapAfter(1e4)) + (await heapAfter(1e5))));`;
  const flags = ['--expose-gc', '--max-old-space-size=64', '--input-type=module'];
  expect(Number.parseInt(await run('node', flags, { cwd, input: script }))).toBeLessThan(1e6);
});
