import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { attempt, freePort, run, startServer } from '../../../../scripts/testing/process.ts';
import { sampleFiles } from '../../../../scripts/testing/samples.ts';
import { readAll } from '../support/canary.ts';
import { packageRoot, project } from '../support/project.ts';
import { README } from '../support/quick-start.ts';

const guide = (name: string) => sampleFiles(join(packageRoot, `docs/${name}.md`));
const tool = (path: string) => join(packageRoot, 'node_modules', path);

test.each(['dist/server/server.js', 'express.js'])(
  'the deployment guide serves pages, assets and values from %s',
  async (entry) => {
    const { path: cwd } = project({ ...sampleFiles(README), ...guide('deploying') });
    await run(process.execPath, [tool('vite/bin/vite.js'), 'build'], { cwd });
    const port = await freePort();
    const server = await startServer(process.execPath, [entry], {
      cwd,
      port,
      env: { PORT: String(port) },
    });
    onTestFinished(() => server.stop());
    const get = async (path: string, init = {}) =>
      (await fetch(`http://127.0.0.1:${port}${path}`, init)).text();

    const page = await get('/');
    expect(page).toContain('Hello, <!-- -->ADA');
    const [, id] = /data-dsx>\[\["(\S+) /.exec(page)!;
    const script = await get(/src="(.*?)"/.exec(page)![1]);
    expect([script.includes(id), script.includes('stays on the server')]).toEqual([true, false]);
    const body = JSON.stringify({ id, props: [{ login: 1 }, 'bo'] });
    expect(
      await get('/_dsx', { method: 'POST', headers: { 'content-type': 'application/json' }, body }),
    ).toContain('BO');
  },
);

test("the tutorial's files are those of the example", () => {
  const cwd = join(packageRoot, '../../examples/saltcat-dsx-transformer');
  const names = [
    'index.html',
    'vite.config.js',
    ...readdirSync(join(cwd, 'src')).map((name) => `src/${name}`),
  ];
  expect(guide('tutorial')).toEqual(
    Object.fromEntries(names.map((name) => [name, readFileSync(join(cwd, name), 'utf8')])),
  );
});

test("the testing guide's tests pass under Vitest with jsdom", async () => {
  const { path: cwd } = project({ ...guide('actions'), ...guide('testing') });
  const vitest = join(packageRoot, '../../node_modules/vitest/vitest.mjs');
  expect(await run(process.execPath, [vitest, 'run'], { cwd })).toMatch(/Tests +2 passed/);
});

test.each([
  ['esbuild', 'esbuild.js', '--'],
  ['Rollup', tool('rollup/dist/bin/rollup'), '-cm'],
])('the recipe for %s builds the first example', async (_, ...args) => {
  const app = project({ ...sampleFiles(README), ...guide('bundlers') });
  await run(process.execPath, args, { cwd: app.path });
  expect(readAll(app.file('out'))).toContain('"Home"');
  expect(readAll(app.file('out'))).not.toContain('stays on the server');
});

test('the streaming guide streams to a user, and redirects a guest', async () => {
  const { path: cwd } = project({
    ...guide('streaming'),
    'vite.config.js': sampleFiles(README)['vite.config.js'],
    'ask.js': `import { respond } from './dist/server.js';
const ask = (headers) => respond(new Request('http://app.test/', { headers }));
console.log(await ask({}).catch(({ status }) => status), await (await ask({ 'x-user': 'Ada' })).text());`,
  });
  await run(process.execPath, [tool('vite/bin/vite.js'), 'build', '--ssr', 'server.jsx'], { cwd });
  expect(await run(process.execPath, ['ask.js'], { cwd })).toMatch(
    /^302 <!DOCTYPE html>.*Hello, <!-- -->Ada.*Loading….*2<!-- --> orders/s,
  );
});

test("the editor guide's configs format and lint a folder", async () => {
  const { path: cwd } = project({
    ...guide('editors'),
    '.prettierignore': '',
    'App.dsx': '<p>{#server props.a==1}</p>',
  });
  await run(process.execPath, [tool('prettier/bin/prettier.cjs'), '--write', '.'], { cwd });
  const { stdout } = await attempt(process.execPath, [tool('eslint/bin/eslint.js'), '.'], { cwd });
  expect(stdout).toMatch(/App\.dsx\s+1:21 .* eqeqeq\s+✖ 1 problem/);
});
