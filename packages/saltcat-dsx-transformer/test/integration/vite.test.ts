import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { DatabaseSync } from 'node:sqlite';
import { pathToFileURL } from 'node:url';
import { dsxPlugin } from 'saltcat-dsx-transformer/vite';
import { build, createLogger, createServer, preview } from 'vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { freePort } from '../../../../scripts/testing/process.ts';
import { CANARY_FILES, CANARY_HTML, readAll, withInlineMaps } from '../support/canary.ts';
import { project } from '../support/project.ts';
import type { Project } from '../support/project.ts';

const PATIENT = { timeout: 30_000 };

function config(app: Project, options = {}) {
  return {
    root: app.path,
    configFile: false,
    logLevel: 'silent',
    plugins: [dsxPlugin(options)],
  } as const;
}

describe('a Vite build', () => {
  test('needs no other plugin, and has no canary in any client file or map, whatever the target', async () => {
    const app = project(CANARY_FILES);
    await build({
      ...config(app, { target: 'node' }),
      build: { sourcemap: true, minify: false, outDir: 'client' },
    });
    expect(readAll(app.file('client'))).toContain('<h1>{title}');
    expect(readAll(app.file('client')).match(/.{0,40}canary.{0,40}/i)).toBeNull();

    await build({ ...config(app), build: { ssr: 'server.js', outDir: 'server' } });
    const { render } = await import(pathToFileURL(app.file('server/server.js')).href);
    expect((await render()).html).toBe(CANARY_HTML);
  });

  test('uses Preact in a project that depends on it', async () => {
    const app = project({
      'package.json': '{ "type": "module", "dependencies": { "preact": "*" } }',
      'App.dsx': '<p>{#server 1}</p>',
    });
    await build({ ...config(app), build: { ssr: 'App.dsx' }, ssr: { external: true } });
    expect(
      readAll(app.file('dist'))
        .match(/[\w/-]*p?react[\w/-]*/g)!
        .sort(),
    ).toEqual(['preact/jsx-runtime', 'saltcat-dsx-transformer/preact']);
  });

  test.each([
    'import text from "./App.dsx?raw"; console.log(text);',
    'import url from "./App.dsx?url"; console.log(url);',
    'console.log(new URL("./App.dsx", import.meta.url));',
  ])('does not ship the source: %s', async (main) => {
    await expect(build(config(project({ ...CANARY_FILES, 'main.js': main })))).rejects.toThrow(
      'cannot be sent to a browser',
    );
  });

  test('fails with the place and frame of an error', async () => {
    const app = project({ ...CANARY_FILES, 'App.dsx': '<p>\n{#compile null.a}</p>' });
    await expect(build(config(app))).rejects.toThrow(/App\.dsx:2:16: .*Cannot read[^]*> 2 \|/);
  });

  test.each([
    [
      'server JSX',
      '<ul><#server>return [1].map((n) => <li key={n} className={s.row}><img src={logo} /></li>)</#server></ul>',
    ],
    ['server code', '<#server>const names = [s.row, logo].join()</#server><ul title={names} />'],
    [
      'compile JSX',
      '<ul><#compile>return [1].map(() => <li className={s.row}><img src={logo} /></li>)</#compile></ul>',
    ],
  ])('ships a CSS module and an image that only %s uses', async (_, code) => {
    const app = project({
      ...CANARY_FILES,
      's.module.css': '.row { color: teal }',
      'logo.svg': '<svg id="the-logo" />',
      'App.dsx': `import s from './s.module.css';\nimport logo from './logo.svg';\n${code}`,
    });
    await build({ ...config(app), build: { outDir: 'client', assetsInlineLimit: 0 } });
    await build({
      ...config(app),
      build: { ssr: 'server.js', outDir: 'server', assetsInlineLimit: 0 },
    });
    const { html } = await (
      await import(pathToFileURL(app.file('server/server.js')).href)
    ).render();
    expect(readAll(app.file('client'))).toContain(`.${/_row_\w+/.exec(html)![0]}{color:teal}`);
    expect(readFileSync(app.file(`client${/\/assets\/.*?svg/.exec(html)![0]}`), 'utf8')).toContain(
      'the-logo',
    );
  });

  test('gives compile code import.meta.env, and follows an edit to .env', async () => {
    const app = project({
      'config.ts': 'export const url = import.meta.env?.VITE_URL ?? "default"',
      'App.dsx':
        'import { url } from "./config";\nexport default #compile [url, import.meta.env.BASE_URL].join()',
    });
    for (const url of ['one', 'two']) {
      app.write({ '.env': `VITE_URL=${url}` });
      await build({ ...config(app), base: '/blog/', build: { ssr: 'App.dsx' } });
      expect(readAll(app.file('dist'))).toContain(`"${url},/blog/"`);
    }
  });

  test("obeys the tsconfig's jsxImportSource", async () => {
    const app = project({
      'tsconfig.json': '{ "compilerOptions": { "jsxImportSource": "@emotion/react" } }',
      'App.dsx': '<p />',
    });
    await build({
      ...config(app),
      build: { ssr: 'App.dsx', rolldownOptions: { external: /jsx-runtime/ } },
    });
    expect(readAll(app.file('dist'))).toContain('"@emotion/react/jsx-runtime"');
  });

  test('under a base path posts there, and both it and the preview say that a server is needed', async () => {
    const app = project(CANARY_FILES);
    const warnOnce = vi.fn();
    const settings = {
      ...config(app),
      base: '/blog/',
      customLogger: { ...createLogger('silent'), warnOnce },
    };
    await build(settings);
    expect(readAll(app.file('dist'))).toContain('/blog/_dsx');
    expect(warnOnce.mock.calls[0]![0]).toContain('createHandler');

    const port = await freePort();
    const server = await preview({ ...settings, preview: { host: '127.0.0.1', port } });
    onTestFinished(() => server.close());
    const response = await fetch(`http://127.0.0.1:${port}/blog/_dsx`, { method: 'POST' });
    expect([response.status, await response.text()]).toEqual([
      501,
      expect.stringContaining('createHandler'),
    ]);
  });

  test('in watch mode follows a file, a folder and a file that appears', async () => {
    const app = project({
      'a.json': '"one"',
      'pages/a': '',
      'App.dsx':
        'export default #compile require("./a.json") + require("fs").readdirSync(__dirname + "/pages").length + require("fs").existsSync(__dirname + "/new/opt.json")',
    });
    const watcher = await build({ ...config(app), build: { ssr: 'App.dsx', watch: {} } });
    onTestFinished(() => watcher.close());
    // The watcher starts some time after the first build, so each change is saved until it is seen.
    const after = (change: Record<string, string>) =>
      expect.poll(() => (app.write(change), readAll(app.file('dist'))), {
        ...PATIENT,
        interval: 300,
      });
    await after({}).toContain('one1');
    await after({ 'a.json': '"two"' }).toContain('two1');
    await after({ 'pages/b': '' }).toContain('two2false');
    app.write({ 'new/opt.json': '' });
    await after({}).toContain('two2true');
  });
});

describe('the Vite dev server', () => {
  async function start(app: Project, options = {}, server = {}, base = '/') {
    const error = vi.fn();
    const port = await freePort();
    const vite = await createServer({
      ...config(app, options),
      base,
      customLogger: { ...createLogger('silent'), error },
      optimizeDeps: { noDiscovery: true, include: [] },
      server: { host: '127.0.0.1', port, ...server },
    });
    onTestFinished(() => vite.close());
    await vite.listen();
    const request = (path: string, init?: RequestInit) =>
      fetch(`http://127.0.0.1:${port}${path}`, init);
    const get = async (path: string, init?: RequestInit) =>
      withInlineMaps(await (await request(path, init)).text());
    const sent = vi.spyOn(vite.environments.client.hot, 'send');
    return {
      vite,
      get,
      request,
      sent,
      logged: () => error.mock.calls.map(([text]) => text).join('\n'),
    };
  }

  test('has no canary in any response', async () => {
    const app = project(CANARY_FILES);
    const { get, vite } = await start(app);
    expect(await get('/main.js')).toContain('/App.dsx?');
    const { html } = await (await vite.ssrLoadModule('/server.js')).render();
    expect(html).toBe(CANARY_HTML);
    expect(await get('/App.dsx')).toContain('<h1>{title}');
    expect(await get('/mixed.ts')).toContain('"shared"');

    const queries = [
      '',
      '?import',
      '?lang.tsx',
      '?import&lang.tsx',
      '?raw',
      '?import&raw',
      '?url',
      '?inline',
      '?direct',
      '?t=1',
      '.map',
      '?lang.tsx.map',
      '/',
      '?import&raw??',
    ];
    for (const name of ['App.dsx', 'App%2Edsx', 'canary-db.ts', 'keys.ts', 'data.json']) {
      for (const prefix of ['/', `/@fs${app.path}/`, `/@id/${app.path}/`]) {
        for (const query of queries) {
          for (const init of [
            {},
            { method: 'POST' },
            { headers: { accept: 'text/html', 'sec-fetch-dest': 'document' } },
          ]) {
            const path = prefix + name + query;
            expect((await get(path, init)).replaceAll('canary-db', ''), path).not.toMatch(
              /canary/i,
            );
          }
        }
      }
    }
  });

  test.each([
    ['a syntax error', '<#server>\nconst key = "CANARY" "CANARY";\n</#server>'],
    ['a thrown error', '<#compile>\nthrow new Error("CANARY");\n</#compile>'],
  ])('tells the browser where %s is, and only the terminal what the code says', async (_, code) => {
    const { get, sent, logged } = await start(project({ 'App.dsx': code }));
    const seen = (await get('/App.dsx?import')) + JSON.stringify(sent.mock.calls);
    expect(seen).toContain('App.dsx:2:');
    expect(seen).not.toContain('CANARY');
    expect(logged()).toContain('CANARY');
  });

  test('serves values with its context, follows edits to server imports, and maps errors', async () => {
    const app = project({
      'word.ts': 'export default "one"',
      'App.dsx':
        'import word from "./word"\n<#server>\nif (props.n) throw new Error("CANARY")</#server>\n<p>{#server word + user}</p>',
    });
    const { get, logged } = await start(app, { handler: { context: () => ({ user: 'Ada' }) } });
    const [, id] = /"id": "(.*)"/.exec(await get('/App.dsx'))!;
    const post = (n: number) =>
      get('/_dsx', {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ id, props: [{ n: 1 }, n] }),
      });
    expect(await post(0)).toContain('oneAda');
    expect(await post(1)).toBe('Internal server error');
    expect(logged()).toMatch(/CANARY\n.*App\.dsx.*:3:20/);
    await expect
      .poll(() => (app.write({ 'word.ts': 'export default "two"' }), post(0)), {
        ...PATIENT,
        interval: 300,
      })
      .toContain('twoAda');
  });

  test('serves values under its base path', async () => {
    const { get } = await start(project({ 'App.dsx': '<p>{#server 6 * 7}</p>' }), {}, {}, '/blog/');
    const [, id, endpoint] = /"id": "(.*)"[^]*"endpoint": "(.*)"/.exec(await get('/blog/App.dsx'))!;
    const init = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ id, props: [{}] }),
    };
    expect([endpoint, await get(endpoint!, init)]).toEqual([
      '/blog/_dsx',
      expect.stringContaining('42'),
    ]);
  });

  test('redoes a run that cannot be checked on each reload, once for server and browser', async () => {
    const app = project({
      'index.html': '',
      'App.dsx': 'export default #compile (require("os").hostname(), `run${Math.random()}`)',
    });
    const { get, vite } = await start(app);
    const inBrowser = async () => /run0\.\d+/.exec(await get('/App.dsx'))![0];
    const runs = new Set();
    for (let reload = 0; reload < 3; reload++) {
      await get('/', { headers: { accept: 'text/html' } });
      const onServer = (await vite.ssrLoadModule('/App.dsx')).default;
      expect(await inBrowser()).toBe(onServer);
      runs.add(onServer);
    }
    expect(runs.add(await inBrowser()).size).toBe(4);
  });

  test('sees a changed variable on reload', async () => {
    const { get } = await start(
      project({ 'App.dsx': 'export default #compile process.env.DSX_WORD' }),
    );
    for (const word of ['one', 'two']) {
      vi.stubEnv('DSX_WORD', word);
      expect(await get('/App.dsx')).toContain(`"${word}"`);
    }
  });

  test.each([[{}], [{ hmr: false }]])('is never stale, with %j', async (server) => {
    const outside = project({ 'far.txt': 'far1' });
    const app = project({
      'pages/a': '',
      'App.dsx': `import fs from 'fs'
export default #compile [fs.readdirSync(__dirname + '/pages').join(''), require('./late.json'), fs.readFileSync(${JSON.stringify(outside.file('far.txt'))})].join()`,
    });
    const { get } = await start(app, {}, server);
    const after = (change: () => void) =>
      expect.poll(() => (change(), get('/App.dsx')), { ...PATIENT, interval: 300 });
    expect(await get('/App.dsx')).not.toContain('far1');
    await after(() => app.write({ 'late.json': '1' })).toContain('"a,1,far1"');
    await after(() => app.write({ 'pages/b': '' })).toContain('"ab,1,far1"');
    await after(() => rmSync(app.file('pages/a'), { force: true })).toContain('"b,1,far1"');
    await after(() => mkdirSync(app.file('pages/c'), { recursive: true })).toContain('"bc,1,far1"');
    await after(() => outside.write({ 'far.txt': 'far2' })).toContain('"bc,1,far2"');
    await after(() =>
      app.write({
        'App.dsx': readFileSync(app.file('App.dsx'), 'utf8').replace('join()', 'join("-")'),
      }),
    ).toContain('"bc-1-far2"');
  });
});

test('the dev server does not serve a server build, and what server code imports by a glob', async () => {
  const app = project({
    'App.dsx': `import { label } from './label.js';
<p>{label} {#server Object.values(import.meta.glob('./jobs/*.js', { eager: true })).length}</p>`,
    'label.js': 'export const label = "public";',
    'jobs/a.js': 'export default "CANARY";',
    'dist/server/server.js': 'export default "CANARY";',
    'dist/public.txt': 'public',
  });
  const server = await createServer({
    ...config(app),
    environments: { ssr: { build: { outDir: 'dist/server' } } },
    server: { host: '127.0.0.1', port: await freePort() },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const statusOf = async (path: string) =>
    (await fetch(server.resolvedUrls!.local[0] + path)).status;

  expect(await statusOf('App.dsx')).toBe(200);
  await server.ssrLoadModule(app.file('App.dsx'));
  const paths = ['jobs/a.js', 'dist/server/server.js', 'label.js', 'dist/public.txt'];
  expect(await Promise.all(paths.map(statusOf))).toEqual([403, 403, 200, 200]);
});

test('watch mode follows a commit to a SQLite database in WAL mode', async () => {
  const app = project({
    'App.dsx': `import { DatabaseSync } from 'node:sqlite';
export const words = #compile new DatabaseSync(__dirname + '/b.db').prepare('select word from t').all().map((row) => row.word);`,
  });
  using database = new DatabaseSync(app.file('b.db'));
  database.exec("pragma journal_mode = wal; create table t (word); insert into t values ('first')");
  const watcher = await build({
    ...config(app),
    build: { watch: {}, lib: { entry: 'App.dsx', formats: ['es'] } },
  });
  onTestFinished(() => watcher.close());
  await vi.waitFor(() => expect(readAll(app.file('dist'))).toContain('first'), PATIENT);
  database.exec("insert into t values ('second')");
  await vi.waitFor(() => expect(readAll(app.file('dist'))).toContain('second'), PATIENT);
});
