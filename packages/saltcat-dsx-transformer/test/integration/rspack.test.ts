import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { rspack } from '@rspack/core';
import { expect, onTestFinished, test } from 'vitest';
import { CANARY_FILES, CANARY_HTML, readAll } from '../support/canary.ts';
import { project } from '../support/project.ts';
import type { Project } from '../support/project.ts';

function compiler(app: Project, target: string, entry: string, options = {}) {
  return rspack({
    context: app.path,
    mode: 'development',
    target,
    entry,
    devtool: 'source-map',
    externals: /^react/,
    externalsType: 'commonjs',
    output: { path: app.file('dist'), filename: 'main.cjs', library: { type: 'commonjs2' } },
    module: { rules: [{ test: /\.(dsx|ts)$/, loader: 'saltcat-dsx-transformer/loader', options }] },
  });
}

async function build(instance: ReturnType<typeof compiler>) {
  const stats = await promisify(instance.run.bind(instance))();
  expect(stats!.toJson().errors).toEqual([]);
}

test('an Rspack web build has no canary, even if asked for node', async () => {
  const app = project(CANARY_FILES);
  await build(compiler(app, 'web', './main.js', { target: 'node' }));
  expect(readAll(app.file('dist'))).toContain('<h1>{title}');
  expect(readAll(app.file('dist')).match(/.{0,40}canary.{0,40}/i)).toBeNull();
});

test('an Rspack node build renders on the server', async () => {
  const app = project(CANARY_FILES);
  await build(compiler(app, 'node', './server.js'));
  const { render } = createRequire(import.meta.url)(app.file('dist/main.cjs'));
  expect((await render()).html).toBe(CANARY_HTML);
});

test('Rspack in watch mode follows a file that dsx.watch names', async () => {
  const app = project({
    'hero.png': '',
    'App.dsx': 'export default #compile (dsx.watch("./hero.png"), `run${Math.random()}`)',
  });
  const runs = new Set<string | undefined>();
  const watching = compiler(app, 'web', './App.dsx').watch({}, () =>
    runs.add(/run0\.\d+/.exec(readAll(app.file('dist')))?.[0]),
  );
  onTestFinished(() => promisify(watching.close.bind(watching))());
  const editAndCount = () => {
    app.write({ 'hero.png': String(Math.random()) });
    return runs.size;
  };
  await expect.poll(editAndCount, { timeout: 30_000, interval: 300 }).toBeGreaterThan(1);
});
