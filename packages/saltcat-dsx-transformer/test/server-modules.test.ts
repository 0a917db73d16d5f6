import { symlinkSync } from 'node:fs';
import { promisify } from 'node:util';
import { rspack } from '@rspack/core';
import { dsxPlugin } from 'saltcat-dsx-transformer/vite';
import { serverModuleGuard } from 'saltcat-dsx-transformer/webpack';
import { build, createLogger, createServer } from 'vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import webpack from 'webpack';
import { freePort, run } from '../../../scripts/testing/process.ts';
import { readAll } from './support/canary.ts';
import { project } from './support/project.ts';

const MODULES = {
  'db.server.ts':
    'import { sep } from "node:path";\nexport const run = () => "CANARY" + sep.length;',
  'marked.ts': '// Private.\nimport "server-only";\nexport const run = () => "CANARY";',
  'index.html': '<script type="module" src="/main.js"></script>',
  'main.js': 'import * as app from "./App.dsx"; globalThis.app = app;',
};
const LEAKS = [
  ['db.server.ts', 'main.js\n  imports App.dsx\n  imports helper.js\n  imports db.server.ts\n'],
  ['marked.ts', 'main.js\n  imports App.dsx\n  imports helper.js\n  imports marked.ts\n'],
];
const leaky = (name) =>
  project({
    ...MODULES,
    'App.dsx': 'export { label } from "./helper.js";',
    'helper.js': `export { run } from "./${name}"; export const label = "public";`,
  });
const config = (app, options = {}) => ({
  root: app.path,
  configFile: false,
  logLevel: 'silent',
  plugins: [dsxPlugin(options)],
});

describe('a Vite build', () => {
  test.each(LEAKS)(
    'fails with the chain of imports to %s, unless the guard is off',
    async (name, chain) => {
      const app = leaky(name);
      await expect(build(config(app))).rejects.toThrow(chain);
      await build(config(app, { guardServerModules: false }));
    },
  );

  test.each([
    'import("./db.server.ts");',
    'import text from "./db.server.ts?raw"; console.log(text);',
    'console.log(new URL("./db.server.ts", import.meta.url));',
    'new Worker(new URL("./marked.ts", import.meta.url), { type: "module" });',
  ])('fails for %s', async (main) => {
    await expect(build(config(project({ ...MODULES, 'main.js': main })))).rejects.toThrow(
      'only for the server',
    );
  });

  test('lets compile code and server code import both kinds', async () => {
    const app = project({
      ...MODULES,
      'App.dsx': `import * as db from './db.server.ts';
import * as marked from './marked.ts';
<p>{#compile db.run().length + marked.run().length} {#server db.run().length + marked.run().length}</p>`,
      'entry.js': 'export { default } from "./App.dsx";',
      'ask.js': `import { createElement } from 'react';
import { renderToReadableStream } from 'react-dom/server';
import App from './server/entry.js';
console.log(await new Response(await renderToReadableStream(createElement(App))).text());`,
    });
    await build({ ...config(app), build: { sourcemap: true } });
    expect(readAll(app.file('dist'))).not.toContain('CANARY');
    await build({ ...config(app), build: { ssr: 'entry.js', outDir: 'server' } });
    expect(await run(process.execPath, ['ask.js'], { cwd: app.path })).toMatch(/>13<.*>13</);
  });
});

describe.each([
  ['webpack', webpack],
  ['Rspack', rspack],
])('%s', (_, bundler) => {
  const bundle = (app, options = {}, more = {}) =>
    promisify(bundler)({
      context: app.path,
      mode: 'development',
      entry: './main.js',
      output: { path: app.file('dist') },
      externals: /^node:/,
      module: {
        rules: [{ test: /\.(dsx|ts)$/, loader: 'saltcat-dsx-transformer/loader', options }],
      },
      ...more,
    });

  test.each(LEAKS)(
    'fails with the chain of imports to %s, unless the guard is off',
    async (name, chain) => {
      const app = leaky(name);
      const errorsOf = (stats) => stats.toString('errors-only').replace(/[\s│]+/g, ' ');
      app.write({ 'dist/empty': '' });
      const stats = await bundle(app, {}, bundler === rspack && { plugins: [serverModuleGuard()] });
      expect(errorsOf(stats)).toContain(chain.replace(/\s+/g, ' '));
      expect(readAll(app.file('dist'))).toBe('');
      expect(errorsOf(await bundle(app))).toContain(chain.replace(/\s+/g, ' '));
      expect((await bundle(app, { guardServerModules: false })).hasErrors()).toBe(false);
    },
  );

  test('lets server code import both kinds, with the alias that the manual shows', async () => {
    const app = project({
      ...MODULES,
      'App.dsx': `import * as db from './db.server.ts'; import * as marked from './marked.ts';
<p>{#server db.run().length + marked.run().length}</p>`,
    });
    expect((await bundle(app)).hasErrors()).toBe(false);
    const output = { path: app.file('server'), filename: 'main.cjs' };
    const resolve = { alias: { 'server-only': false } };
    await bundle(app, {}, { target: 'node', output, resolve, externals: [] });
    expect(await run(process.execPath, ['server/main.cjs'], { cwd: app.path })).toBe('');
  });
});

describe('the dev server', () => {
  async function start(app, options = {}) {
    const error = vi.fn();
    const port = await freePort();
    const vite = await createServer({
      ...config(app, options),
      customLogger: { ...createLogger('silent'), error },
      optimizeDeps: { noDiscovery: true, include: [] },
      server: { host: '127.0.0.1', port },
    });
    onTestFinished(() => vite.close());
    await vite.listen();
    const get = async (path) => {
      const response = await fetch(`http://127.0.0.1:${port}${path}`);
      return `${response.status} ${await response.text()}`;
    };
    return { get, logged: () => error.mock.calls.join('\n') };
  }

  test.each(LEAKS)('does not send %s, and logs the chain of imports', async (name, chain) => {
    const { get, logged } = await start(leaky(name));
    for (const path of ['/main.js', '/App.dsx', '/helper.js']) {
      expect(await get(path)).toMatch(/^200/);
    }
    for (const path of [name, `${name}?raw`, `${name}.map`, name.replace('.ts', '')]) {
      expect(await get(`/${path}`), path).toMatch(/^403 (?![^]*CANARY)/);
    }
    expect(logged()).toContain(chain);
  });

  test('keeps a module that only phase code imports private, under each of its names', async () => {
    const app = project({
      'App.dsx': `import a from './lib/secret.ts'; import b from './lib/built.ts'; import c from './lib/open.ts';
<p>{#server a.length} {#compile b.length} {c}</p>`,
      'lib/secret.ts': 'export default "CANARY";',
      'lib/built.ts': 'export default "CANARY";',
      'lib/open.ts': 'export default "public";',
    });
    // On Linux, a link stands in for the other spellings that Windows and macOS accept.
    if (process.platform === 'linux') symlinkSync(app.file('lib'), app.file('LIB'));
    const { get } = await start(app);
    await get('/App.dsx');
    for (const path of [
      'lib/secret.ts',
      'lib/secret',
      'LIB/secret.ts',
      'LIB/secret.ts?raw',
      'LIB/built.ts',
    ]) {
      expect(await get(`/${path}`), path).toMatch(/^403/);
    }
    expect(await get('/lib/open.ts')).toContain('public');
    expect(await get('/App.dsx?raw')).toMatch(/^403/);
  });

  test('keeps the server entry and its imports private', async () => {
    const app = project({
      'index.html': '<!--app-->',
      'keys.js': 'export default "CANARY";',
      'entry.js': 'import key from "./keys.js"; export default () => new Response(key.length);',
    });
    const { get } = await start(app, { server: './entry.js' });
    expect(await get('/entry.js')).toMatch(/^403/);
    expect(await get('/page')).toBe('200 6');
    expect(await get('/keys.js')).toMatch(/^403/);
  });
});
