import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import webpack from 'webpack';
import type { Configuration, Stats } from 'webpack';
import { run } from '../../../../scripts/testing/process.ts';
import { CANARY_FILES, CANARY_HTML, readAll } from '../support/canary.ts';
import { project } from '../support/project.ts';
import type { Project } from '../support/project.ts';

function config(app: Project, more: Configuration = {}, options = {}): Configuration {
  return {
    context: app.path,
    mode: 'development',
    entry: './main.js',
    devtool: 'source-map',
    externals: /^react/,
    externalsType: 'commonjs',
    infrastructureLogging: { level: 'none' },
    output: { path: app.file('dist'), filename: 'main.cjs', library: { type: 'commonjs2' } },
    module: { rules: [{ test: /\.(dsx|ts)$/, loader: 'saltcat-dsx-transformer/loader', options }] },
    ...more,
  };
}

async function build(configuration: Configuration): Promise<Stats> {
  return (await promisify(webpack)(configuration))!;
}

const errorsOf = (stats: Stats) =>
  stats
    .toJson()
    .errors!.map(({ message }) => message)
    .join('\n');

test('the loader loads from CommonJS without require(esm)', async () => {
  const app = project({
    'load.cjs': 'console.log(typeof require("saltcat-dsx-transformer/loader"))',
  });
  expect(
    await run(process.execPath, ['--no-experimental-require-module', 'load.cjs'], {
      cwd: app.path,
    }),
  ).toBe('function\n');
});

test.each(['source-map', 'inline-cheap-module-source-map', 'eval-source-map'])(
  'a web build has no canary with %s, even if asked for node',
  async (devtool) => {
    const app = project(CANARY_FILES);
    expect(errorsOf(await build(config(app, { devtool }, { target: 'node' })))).toBe('');
    expect(readAll(app.file('dist'))).toContain('<h1>{title}');
    expect(readAll(app.file('dist')).match(/.{0,40}canary.{0,40}/i)).toBeNull();
  },
);

test('a node build renders on the server', async () => {
  const app = project(CANARY_FILES);
  expect(errorsOf(await build(config(app, { target: 'node', entry: './server.js' })))).toBe('');
  const { render } = createRequire(import.meta.url)(app.file('dist/main.cjs'));
  expect((await render()).html).toBe(CANARY_HTML);
});

test('an error fails the build with its frame, and none of that is in the bundle', async () => {
  const app = project({
    ...CANARY_FILES,
    'App.dsx': '<#compile>\nthrow new Error("CANARY")</#compile>',
  });
  expect(errorsOf(await build(config(app)))).toMatch(/App\.dsx:2:7: .*CANARY[^]*> 2 \|/);
  expect(readAll(app.file('dist'))).not.toContain('CANARY');
});

test('the persistent cache is not stale after a change to a file, the environment or the context', async () => {
  const app = project({
    'a.json': '"a1"',
    'A.dsx': 'export default #compile require("./a.json")',
    'B.dsx': 'export default #compile process.env.DSX_WORD',
    'C.dsx': 'export default #compile word',
    'main.js': 'import "./A.dsx"; import "./B.dsx"; import "./C.dsx";',
  });
  for (const n of [1, 2]) {
    app.write({ 'a.json': `"a${n}"` });
    vi.stubEnv('DSX_WORD', `b${n}`);
    const cache = { type: 'filesystem', cacheDirectory: app.file('cache') } as const;
    await build(
      config(
        app,
        { cache, devtool: false },
        { phases: { compile: { context: { word: `c${n}` } } } },
      ),
    );
    expect(readAll(app.file('dist')).match(/"[abc]\d"/g)).toEqual([
      `"a${n}"`,
      `"b${n}"`,
      `"c${n}"`,
    ]);
  }
});

test('watch mode rebuilds only the file whose input changed, and recovers from an error', async () => {
  const app = project({
    'data/a.json': '"a1"',
    'pages/one': '',
    'A.dsx': 'export default #compile require("./data/a.json")',
    'B.dsx': 'export default #compile require("fs").readdirSync(__dirname + "/pages").join()',
    'main.js': 'import "./A.dsx"; import "./B.dsx";',
  });
  let built: string[] = [];
  let errors = '';
  const compiler = webpack(config(app, { devtool: false }));
  compiler.hooks.compilation.tap('test', (compilation) =>
    compilation.hooks.buildModule.tap(
      'test',
      (module) => void built.push(basename(module.resource)),
    ),
  );
  // webpack does not cache a file whose timestamp is too recent to compare reliably.
  await new Promise((done) => setTimeout(done, 2100));
  const watching = compiler.watch({}, (_, stats) => (errors = errorsOf(stats!)));
  onTestFinished(() => promisify(watching.close.bind(watching))());
  const after = async (change: Record<string, string>, expected: string) => {
    built = [];
    app.write(change);
    await expect.poll(() => readAll(app.file('dist')), { timeout: 30_000 }).toContain(expected);
    await expect.poll(() => watching.running, { timeout: 30_000 }).toBe(false);
    return [...new Set(built)];
  };
  await after({}, '"a1"');
  expect(await after({ 'pages/two': '' }, '"one,two"')).toEqual(['B.dsx']);
  expect(await after({ 'data/a.json': '"a2"' }, '"a2"')).toEqual(['A.dsx']);
  await after({ 'data/a.json': 'CANARY' }, 'A.dsx:1:');
  expect(errors).toMatch(/A\.dsx:1:25: Its build-time code failed/);
  expect(errors).not.toContain('CANARY');
  expect(await after({ 'data/a.json': '"a3"' }, '"a3"')).toEqual(['A.dsx']);
});

test('an action works in a server that webpack built, and is not in the client', async () => {
  const app = project({
    'App.dsx': `import { action } from 'saltcat-dsx-transformer/server';
<#server>
  const schema = { '~standard': { validate: (value) => ({ value }) } };
  const shout = action(schema, (word) => word + ' CANARY');
</#server>
<form action={shout} />`,
    'server.js': `import { createHandler } from 'saltcat-dsx-transformer/server';
import './App.dsx';
const action = { id: process.argv[2], props: [{}], name: '0.shout', input: ['hello'] };
const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify({ action, batch: [] }) };
createHandler()(new Request('http://app.test/_dsx', init)).then((answer) => answer.text()).then(console.log);`,
    'build.cjs': `const shared = { mode: 'none', module: { rules: [{ test: /dsx$/, loader: 'saltcat-dsx-transformer/loader' }] } };
require('webpack')([
  { ...shared, entry: './App.dsx', devtool: 'source-map' },
  { ...shared, entry: './server.js', target: 'node', output: { path: __dirname + '/server', filename: 'main.cjs' } },
], (error, stats) => console.log(error ?? stats.toString('errors-only')));`,
  });
  expect((await run(process.execPath, ['build.cjs'], { cwd: app.path })).trim()).toBe('');
  const client = readAll(app.file('dist'));
  expect(client).not.toContain('CANARY');
  const [, id] = /"id": "(.*?)"/.exec(client)!;
  expect(await run(process.execPath, ['server/main.cjs', id], { cwd: app.path })).toContain(
    'hello CANARY',
  );
});
