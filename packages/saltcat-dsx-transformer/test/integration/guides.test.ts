import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { attempt, freePort, run, startServer } from '../../../../scripts/testing/process.ts';
import { sampleFiles } from '../../../../scripts/testing/samples.ts';
import { packageRoot, project } from '../support/project.ts';
import { README } from '../support/quick-start.ts';

const guide = (name: string) => sampleFiles(join(packageRoot, `docs/${name}.md`));
const tool = (path: string) => join(packageRoot, 'node_modules', path);

test('the deployment guide gives a server for pages, assets and values', async () => {
  const { path: cwd } = project({ ...sampleFiles(README), ...guide('deploying') });
  await run(process.execPath, [tool('vite/bin/vite.js'), 'build'], { cwd });
  const port = await freePort();
  const env = { PORT: String(port), HOST: '127.0.0.1' };
  const server = await startServer(process.execPath, ['dist/server/server.js'], { cwd, port, env });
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
