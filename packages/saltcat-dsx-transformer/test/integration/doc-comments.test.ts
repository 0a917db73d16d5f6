import { MODES, eventually, openTab } from '../support/tab.ts';
import { once } from 'node:events';
import { existsSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'oxc-transform';
import { configureClient } from 'saltcat-dsx-transformer/client';
import { createApp } from 'saltcat-dsx-transformer/server';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { run } from '../../../../scripts/testing/process.ts';
import { printedBy } from '../../../../scripts/testing/samples.ts';
import { packageRoot, project } from '../support/project.ts';

/** Each example, with the name of the function that it documents. */
const examples = globSync('src/**/*.ts', { cwd: packageRoot }).flatMap((file) => {
  const [, ...parts] = readFileSync(join(packageRoot, file), 'utf8').split('@example');
  return parts.map((part) => [
    /\*\/\nexport (?:async )?function (\w+)/.exec(part)?.[1] ?? file,
    /^\n```\w+\n([^]*?)```/.exec(part.replace(/^ *\* ?/gm, ''))?.[1],
  ]);
});

const APP = '<h1>{#server user}</h1>';
const TEMPLATE = '<main><!--app--></main>';
const [REACT, REACT_WITH_SUSPENSE] = MODES;
const request = () => new Request('http://app.test/', { headers: { cookie: 'Ada' } });
const findUser = ({ headers }) => headers.get('cookie');

afterEach(() => {
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

/** Imports an example beside a compiled App.dsx, and exports its variable called `name`. */
function load(code, name = '', globals = {}, app = project()) {
  for (const [key, value] of Object.entries(globals)) vi.stubGlobal(key, value);
  const lower = (source) => transformSync('file.jsx', source, { sourceType: 'module' }).code;
  app.write({
    'App.js': lower(app.transform(APP, { target: 'node' })),
    'example.js': lower(`${code.replace("'./App.dsx'", "'./App.js'")}export { ${name} };`),
  });
  return import(pathToFileURL(app.file('example.js')).href);
}

async function urlOf(server) {
  onTestFinished(() => void server.close().closeAllConnections());
  if (!server.listening) await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

const textAt = async (url, init?) => (await fetch(url, init)).text();

async function expectOutput(code) {
  const app = project({ 'example.js': code, 'site.json': '{ "title": "Notes" }' });
  expect(await run('node', ['example.js'], { cwd: app.path })).toBe(printedBy(code));
}

const checks = {
  transformDSX: expectOutput,
  transformDSXAsync: expectOutput,

  async toNodeListener(code) {
    const { server } = await load(code, 'server', { port: 0 });
    expect(await textAt(`${await urlOf(server)}/notes`)).toBe('You asked for /notes');
  },

  async action(code) {
    const { default: Form } = await project().load(code, { target: 'node' });
    const db = { add: vi.fn() };
    const tab = openTab(REACT, { user: 'Ada', db });
    tab.render(tab.h(Form));
    await eventually(() => tab.element.querySelector('input')).not.toBeNull();
    tab.element.querySelector('input').value = 'Buy tea';
    tab.element.querySelector('form').requestSubmit();
    await eventually(() => db.add.mock.calls).toEqual([['Ada', 'Buy tea']]);
  },

  async renderWithValues(code) {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    const { page } = await load(code, 'page', { request: request() });
    expect(`${log.mock.calls.join('\n')}\n`).toBe(printedBy(code));
    expect(page).toMatch(/<\/div><script.*Ada/s);
  },

  async streamWithValues(code) {
    const { response } = await load(code, 'response', { request: request(), findUser });
    expect(await response.text()).toContain('<h1>Ada</h1>');
  },

  async serve(code) {
    const folder = project({ 'dist/client/index.html': TEMPLATE, 'dist/client/a.txt': 'A file' });
    const cwd = process.cwd();
    process.chdir(folder.path);
    onTestFinished(() => process.chdir(cwd));
    vi.stubEnv('PORT', '0').stubEnv('HOST', '127.0.0.1');
    const app = createApp({ render: () => 'A page' });
    const url = await urlOf((await load(code, 'server', { app }, folder)).server);
    expect(await textAt(`${url}/a.txt`)).toBe('A file');
    expect(await textAt(url)).toContain('<main>A page</main>');
  },

  async createHandler(code) {
    const folder = project();
    const { app } = await load(code, 'app', { findUser }, folder);
    const url = await urlOf(app.listen(0, '127.0.0.1'));
    const [, id] = /"id": "(.*)"/.exec(folder.transform(APP));
    const headers = { 'content-type': 'application/json', cookie: 'Ada' };
    const body = JSON.stringify({ batch: [{ id, props: [{}] }] });
    expect(await textAt(`${url}/_dsx`, { method: 'POST', headers, body })).toContain('Ada');
  },

  async createApp(code) {
    const { default: app } = await load(code, '', { findUser });
    const response = await app(request(), { template: TEMPLATE });
    expect(await response.text()).toMatch(/^<main>.*<h1>Ada<\/h1>/s);
  },

  async configureClient(code) {
    const { default: App } = await project().load(APP, { target: 'node' });
    const tab = openTab(REACT_WITH_SUSPENSE, { user: 'Ada' });
    // Undo the tab's own setting, so that only the example can turn it on.
    configureClient({ suspense: false });
    await load(code);
    tab.render(tab.h(App));
    expect(tab.text()).toBe('loading');
    await eventually(tab.text).toBe('Ada');
  },

  async refresh(code) {
    const context = { user: 'Ada' };
    const fetch = async (_url, { body }) => void (context.user = body);
    const { rename } = await load(code, 'rename', { fetch });
    const { default: App } = await project().load(APP, { target: 'node' });
    const tab = openTab(REACT, context);
    tab.render(tab.h(App));
    await eventually(tab.text).toBe('Ada');
    await rename('Grace');
    await eventually(tab.text).toBe('Grace');
  },

  async dsxPlugin(code) {
    const app = project({
      'vite.config.js': code,
      'index.html': '<script type="module" src="/main.dsx"></script>',
      'main.dsx': 'console.log(#compile 6 * 7);',
      'build.js': "import { build } from 'vite'; await build();",
    });
    await run('node', ['build.js'], { cwd: app.path });
    const [bundle] = globSync('dist/assets/*.js', { cwd: app.path });
    expect(readFileSync(app.file(bundle), 'utf8')).toContain('console.log(42)');
  },

  async serverModuleGuard(code) {
    const app = project({
      'webpack.config.js': code,
      'src/index.js': "import './db.server.js';",
      'src/db.server.js': "console.log('secret');",
      'build.js': `
        import webpack from 'webpack';
        import config from './webpack.config.js';
        webpack({ ...config, mode: 'development' }, (error, stats) => console.log(String(error ?? stats)));`,
    });
    expect(await run('node', ['build.js'], { cwd: app.path })).toContain('only for the server');
    expect(existsSync(app.file('dist/main.js'))).toBe(false);
  },
};

test('each @example has a check, and each check has an @example', () => {
  expect(examples.map(([name]) => name).sort()).toEqual(Object.keys(checks).sort());
});

test.each(examples)('the @example of %s does what it says', async (name, code) => {
  expect(code, 'An @example needs a fence').toBeDefined();
  await checks[name](code);
});
