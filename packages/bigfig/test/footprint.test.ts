import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { run } from '../../../scripts/testing/process.ts';

const cwd = join(import.meta.dirname, '..');
const bundle = (format) =>
  buildSync({
    stdin: {
      contents: "export * from 'bigfig'; export { default } from 'bigfig'",
      resolveDir: cwd,
    },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    write: false,
    format,
    globalName: 'api',
  }).outputFiles[0].text;

test('the core is under 4 kB gzipped, as shipped and once bundled', () => {
  expect(gzipSync(readFileSync(join(cwd, 'dist/index.js'))).length).toBeLessThan(4000);
  expect(gzipSync(bundle('esm')).length).toBeLessThan(4096);
});

test('the browser build needs neither Node nor eval', () => {
  const script = `${bundle('iife')}; new api.Config({ '__context?a=1': { x: 2 } }).read({ a: 1 }).x`;
  const options = { contextCodeGeneration: { strings: false } };
  expect(runInNewContext(script, { URLSearchParams }, options)).toBe(2);
});

const node = (heap, script) =>
  run('node', ['--expose-gc', `--max-old-space-size=${heap}`, '-e', script], { cwd });

test('a million distinct contexts leave memory flat', async () => {
  const growth = await node(
    64,
    `const { Config } = require('bigfig');
    const source = {};
    for (const name of 'abc') for (let n = 0; n < 100; n++) source['__context?' + name + '=' + n] = { [name]: n };
    const fig = new Config(source);
    const heapAfter = (from, to) => {
      for (let n = from; n < to; n++) {
        const context = { a: n % 100, b: Math.floor(n / 100) % 100, c: Math.floor(n / 1e4), user: n };
        fig.read(context);
        fig.read(context, { frozen: true });
      }
      return gc(), process.memoryUsage().heapUsed;
    };
    console.log(String(-heapAfter(0, 1e5) + heapAfter(1e5, 1e6)));`,
  );
  expect(Number.parseInt(growth)).toBeLessThan(2e6);
});

test('20,000 sections and leaves fit in a small heap', async () => {
  const output = await node(
    128,
    `const source = {};
    for (let n = 0; n < 20000; n++) {
      source['k' + n] = n;
      source['__context?env=prod&tenant=' + n] = { ['k' + n]: 'mine' };
    }
    const fig = new (require('bigfig').Config)(source);
    const context = { env: 'prod', tenant: 7 };
    const sections = Object.keys(fig.specialize({ env: 'prod' })).length;
    console.log([fig.read(context).k7, fig.explain(context).length, sections].join());`,
  );
  expect(output).toBe('mine,20000,40000\n');
});
