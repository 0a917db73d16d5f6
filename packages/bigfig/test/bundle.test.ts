import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { Config } from 'bigfig';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

const cwd = join(import.meta.dirname, '..');
const bundle = (format, contents = "export * from 'bigfig'; export { default } from 'bigfig'") =>
  buildSync({
    stdin: {
      contents,
      resolveDir: cwd,
    },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    write: false,
    format,
    globalName: 'api',
  }).outputFiles[0].text;

test('the main entry is under 12 kB gzipped after a minifier, and readable before it', () => {
  expect(gzipSync(bundle('esm')).length).toBeLessThan(12_000);
  expect(Config.name).toBe('Config');
});

test('the browser build needs neither Node nor eval', () => {
  const script = `${bundle('iife')}; new api.Config({ '__context?a=1': { x: 2 } }).read({ a: 1 }).x`;
  const options = { contextCodeGeneration: { strings: false } };
  expect(runInNewContext(script, { URLSearchParams }, options)).toBe(2);
});

test('only the semver matcher brings the semver library into a bundle', () => {
  const hasLibrary = (name) =>
    bundle('esm', `export { ${name} } from 'bigfig/match'`).includes('Invalid Version');
  expect(['range', 'rollout', 'semver'].filter(hasLibrary)).toEqual(['semver']);
});
