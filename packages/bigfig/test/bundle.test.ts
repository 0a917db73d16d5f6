import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { Config } from 'bigfig';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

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

test('the main entry is under 9 kB gzipped after a minifier, and readable before it', () => {
  expect(gzipSync(bundle('esm')).length).toBeLessThan(9000);
  expect(Config.name).toBe('Config');
});

test('the browser build needs neither Node nor eval', () => {
  const script = `${bundle('iife')}; new api.Config({ '__context?a=1': { x: 2 } }).read({ a: 1 }).x`;
  const options = { contextCodeGeneration: { strings: false } };
  expect(runInNewContext(script, { URLSearchParams }, options)).toBe(2);
});
