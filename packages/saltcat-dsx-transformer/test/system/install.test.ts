import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../../scripts/testing/browser.ts';
import { createConsumer, installSources } from '../../../../scripts/testing/consumer.ts';
import type { TempDir } from '../../../../scripts/testing/files.ts';
import { attempt, freePort, run, startServer } from '../../../../scripts/testing/process.ts';
import { sampleFiles } from '../../../../scripts/testing/samples.ts';
import { readAll } from '../support/canary.ts';
import { startEditor } from '../support/editor.ts';
import { PATIENT, visit } from '../support/page.ts';
import { packageRoot } from '../support/project.ts';
import { README, expectQuickStart } from '../support/quick-start.ts';
import { STREAMED_FILES } from '../support/streamed.ts';

const NAME = 'saltcat-dsx-transformer';
const browser = await launchBrowser();
afterAll(() => browser.close());

async function openDevServer(cwd: string, node = process.execPath) {
  const port = await freePort();
  const args = ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', String(port)];
  const server = await startServer(node, args, { cwd, port });
  onTestFinished(() => server.stop());
  return visit(browser, `http://127.0.0.1:${port}/`);
}

async function expectDevServer(cwd: string, node = process.execPath) {
  const { text, everything, navigations } = await openDevServer(cwd, node);
  await expect.poll(text('#root'), PATIENT).toBe('HomeHello, ADAClick');
  expect(await everything()).not.toContain('stays on the server');
  // A dependency that the scanner had missed would have reloaded the page.
  expect(navigations.count).toBe(1);
}

async function expectServerEntry(app: TempDir) {
  const guide = sampleFiles(join(packageRoot, 'docs/deploying.md'));
  const config = `import react from '@vitejs/plugin-react';\n${guide['vite.config.js']}`;
  app.write({
    ...sampleFiles(README),
    ...guide,
    'vite.config.js': config.replace('})]', '}), react()]'),
  });
  const options = { cwd: app.path };
  await run('npx', ['--no', 'vite', 'build'], options);
  const port = await freePort();
  const server = await startServer('node', ['dist/server/server.js'], {
    ...options,
    port,
    env: { PORT: String(port) },
  });
  onTestFinished(() => server.stop());
  expect(await (await fetch(`http://127.0.0.1:${port}/`)).text()).toContain('ADA');

  app.write({
    'main.jsx': 'import { key } from "./keys.server.js"; alert(key);',
    'keys.server.js': 'export const key = 1;',
  });
  expect((await attempt('npx', ['--no', 'vite', 'build'], options)).stderr).toMatch(
    /main\.jsx\s+imports keys\.server\.js/,
  );
}

async function expectTools(app: TempDir, node: string) {
  app.write({
    'Tools.dsx': '<#server>const a=props.a==1</#server>\n<p>{a}</p>',
    'eslint.config.js': `import dsx from '${NAME}/eslint'; export default [{ rules: { eqeqeq: 'error' } }, ...dsx];`,
  });
  const start = (...args: string[]) => attempt(node, args, { cwd: app.path });
  expect(
    await start('node_modules/prettier/bin/prettier.cjs', `--plugin=${NAME}/prettier`, 'Tools.dsx'),
  ).toMatchObject({
    stdout: '<#server>\n  const a = props.a == 1;\n</#server>\n<p>{a}</p>\n',
  });
  expect((await start('node_modules/eslint/bin/eslint.js', 'Tools.dsx')).stdout).toMatch(
    /1:25 .* eqeqeq/,
  );

  const editor = await startEditor(app.path, `node_modules/${NAME}/bin/dsx.js`, node);
  const { ask } = await editor.type('Tools.dsx', '<#server>const a = [1]</#server>\n<p>{‸a}</p>');
  expect((await ask('hover')).contents.value).toContain('a: number[]');
  await editor.stop();
}

async function expectStreaming(app: TempDir, node: string) {
  const port = await freePort();
  app.write({
    ...STREAMED_FILES,
    'server.jsx': STREAMED_FILES['server.jsx'].replace('dom/server', 'dom/server.browser'),
    'stream.js': `import { createServer } from 'vite';
import { toNodeListener } from '${NAME}/server';
const ask = (name) => new Promise((done) => setTimeout(done, name === 'slow' ? 300 : 0, name));
const fail = async (name) => { if (await ask(name) === 'slow') throw new Error('CANARY'); };
const vite = await createServer({ appType: 'custom', optimizeDeps: { entries: ['client.jsx'] }, server: { host: '127.0.0.1', port: ${port} } });
vite.middlewares.use(toNodeListener(async (request) => (await vite.ssrLoadModule('/server.jsx')).respond(request, () => ({ ask: request.url.endsWith('?fail') ? fail : ask }))));
await vite.listen();`,
  });
  const server = await startServer(node, ['stream.js'], { cwd: app.path, port });
  onTestFinished(() => server.stop());
  for (const path of ['document', 'fragment']) {
    const { page, text, fetches, complaints } = await visit(
      browser,
      `http://127.0.0.1:${port}/${path}`,
    );
    await page.waitForFunction(() => document.body.dataset.hydrated === 'slow');
    expect([await text('main')(), fetches, complaints]).toEqual(['quickslow', [], []]);
  }
  const failed = await (await fetch(`http://127.0.0.1:${port}/document?fail`)).text();
  expect([failed.includes('$RX('), failed.includes('CANARY')]).toEqual([true, false]);
}

test.each(installSources)(
  "installed from a %s, it runs the README's quick start",
  async (source) => {
    const app = await createConsumer(NAME, source, ['react@19', 'react-dom@19', 'vite@8']);
    onTestFinished(app.remove);
    await expectQuickStart(app);
    await expectDevServer(app.path);
    expect(await run('npx', ['--no', 'dsx', 'compile', 'App.dsx'], { cwd: app.path })).toContain(
      '"Home"',
    );
    // Those who only build have none of the editor's packages, and are told which it needs.
    expect(
      await attempt('npx', ['--no', 'dsx', 'lsp', '--stdio'], { cwd: app.path }),
    ).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('npm install -D @volar/language-server'),
    });
  },
);

test('the tarball works on the oldest Node and peers that it claims', async () => {
  const runtime = `node-${process.platform}-${process.arch}`;
  const peers = [
    'react@18.2.0',
    'react-dom@18.2.0',
    'preact@10.24.0',
    'preact-render-to-string@6.5',
    'vite@8.0.0',
    'webpack@5.100.0',
    'typescript@5.9',
    '@volar/language-server',
    'volar-service-typescript',
    'prettier@3.6.0',
    'eslint@9',
    'typescript-eslint@8',
  ];
  const app = await createConsumer(NAME, 'tarball', [
    ...peers,
    '@types/react@18',
    `${runtime}@20.19.0`,
  ]);
  onTestFinished(app.remove);
  const node = join(app.path, 'node_modules', runtime, 'bin/node');
  await expectQuickStart(app, undefined, node);
  await expectDevServer(app.path, node);

  app.write({
    'preact/Page.dsx': `import { render } from 'preact-render-to-string';
import { h } from 'preact';
import { renderWithValues } from '${NAME}/server';
<#server>const sum: number = (#compile require('./two.ts')) + 1</#server>
export default function Page() { return <p>{sum}</p>; }
renderWithValues(new Request('http://app.test'), () => render(h(Page, null))).then(({ html }) => console.log(html));`,
    'preact/two.ts': 'export default 2 as number;',
    'build.cjs': `const rules = [{ test: /dsx$/, loader: '${NAME}/loader' }];
const config = { mode: 'none', target: 'node', entry: './preact/Page.dsx', output: { filename: 'page.cjs' }, module: { rules } };
require('webpack')(config, (error, stats) => (error || stats.hasErrors() ? console.log(error ?? stats.toString()) : require('./dist/page.cjs')));`,
  });
  expect(await run(node, ['build.cjs'], { cwd: app.path })).toBe('<p>3</p>\n');
  expect(
    await run(node, [`node_modules/${NAME}/bin/dsx.js`, 'check', 'preact'], { cwd: app.path }),
  ).toContain('1 .dsx file: 0 errors');

  await expectTools(app, node);
  await expectStreaming(app, node);
});

test.each([
  ['vite@6', '@vitejs/plugin-react@4'],
  ['vite@7', '@vitejs/plugin-react@5'],
])('with %s and %s, it builds, serves and keeps state in a hot update', async (vite, plugin) => {
  const app = await createConsumer(NAME, 'tarball', ['react@19', 'react-dom@19', vite, plugin]);
  onTestFinished(app.remove);
  await expectQuickStart(app, undefined, undefined, {
    'vite.config.js': `import react from '@vitejs/plugin-react';
import { dsxPlugin } from '${NAME}/vite';
export default { plugins: [dsxPlugin(), react()] };`,
  });
  await expectDevServer(app.path);

  app.write({
    'App.dsx': `import { useState } from 'react';
export default function App() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{count} {#compile require('./links.json')[0].label}</button>;
}`,
  });
  const { page, text, navigations } = await openDevServer(app.path);
  await page.click('button');
  app.write({ 'links.json': '[{ "label": "Start" }]' });
  await expect.poll(text('button'), PATIENT).toBe('1 Start');
  expect(navigations.count).toBe(1);

  await expectServerEntry(app);
});

test('it installs beside TypeScript 7, and dsx check runs with the package that it names', async () => {
  const peers = ['typescript@7', 'react@19', '@types/react@19', 'vite@8'];
  const app = await createConsumer(NAME, 'tarball', peers);
  onTestFinished(app.remove);
  app.write({ 'App.dsx': '<#server>const n = 1</#server>\n<p>{n.trim()}</p>' });
  const check = () => attempt('npx', ['--no', 'dsx', 'check'], { cwd: app.path });
  const [, ...args] = /npm install .*/.exec((await check()).stderr)![0].split(' ');
  await run('npm', [...args, '--ignore-scripts', '--no-audit'], { cwd: app.path });
  expect((await check()).stdout).toMatch(/App\.dsx:2:7 - error TS2339/);
});

test('the recipe for Bun builds the first example', async () => {
  const runtime = `@oven/bun-${process.platform}-${process.arch === 'arm64' ? 'aarch64' : 'x64'}`;
  const app = await createConsumer(NAME, 'tarball', ['react@19', runtime]);
  onTestFinished(app.remove);
  app.write({ ...sampleFiles(README), ...sampleFiles(join(packageRoot, 'docs/bundlers.md')) });
  await run(join(app.path, 'node_modules', runtime, 'bin/bun'), ['bun.js'], {
    cwd: app.path,
    env: { DO_NOT_TRACK: '1' },
  });
  expect(readAll(join(app.path, 'out'))).toContain('"Home"');
  expect(readAll(join(app.path, 'out'))).not.toContain('stays on the server');
});
