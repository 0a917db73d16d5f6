import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../../scripts/testing/browser.ts';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { attempt, run } from '../../../../scripts/testing/process.ts';
import { root } from '../../../../scripts/workspace.ts';
import { expectServerOnly, expectUsersApart, serve } from './apps.ts';

const start = ['next', 'start', '-H', '127.0.0.1'];
const me = async ({ origin }) => (await fetch(`${origin}/api/me`)).json();

test.each(['rsc-state-next14', 'rsc-state-next15', 'rsc-state', 'rsc-state-adapters'])(
  '%s: login, soft navigation and an action, with users kept apart',
  async (example) => {
    const cwd = join(root, 'examples', example);
    await run('npm', ['run', 'build'], { cwd });
    expectServerOnly(cwd, '.next/static', '.next/server');
    using data = tempDir();
    const env = { THEME_FILE: join(data.path, 'theme.json') };
    const server = await serve(cwd, start, env);
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());

    const page = await browser.newPage();
    await page.goto(server.origin, { waitUntil: 'networkidle' });
    await page.evaluate(() => (window.sameDocument = true));
    await page.getByLabel('Name').fill('Zoë <b>');
    await page.getByText('Log in', { exact: true }).click();
    await page.getByText('Hello, Zoë <b>').waitFor();
    await page.getByText('Switch theme').click();
    await page.locator('html[style*=dark]').waitFor();
    await page.getByText('Profile').click();
    await page.getByRole('heading', { name: 'Profile of Zoë <b>' }).waitFor();
    expect(await page.evaluate(() => window.sameDocument)).toBe(true);

    expect(await me(server)).toEqual({ name: '', greeting: 'Hello, guest', dark: true });
    await expectUsersApart(`${server.origin}/profile`);
    await expectUsersApart(`${server.origin}/api/me`);

    await server.stop('SIGKILL');
    const hasAdapters = example === 'rsc-state-adapters';
    expect((await me(await serve(cwd, start, env))).dark).toBe(hasAdapters);
    expect(server.output().includes('theme.update: {"dark":false} -> {"dark":true}')).toBe(
      hasAdapters,
    );
  },
);

test('a Client Component that imports the library fails the build', async () => {
  const example = join(root, 'examples/rsc-state');
  using app = tempDir(join(example, '.tmp'));
  app.write({
    'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
    'app/page.js': `'use client';
      import { createServerStore } from 'rsc-state';
      const store = createServerStore({ storage: 'persistent', initial: 'text' });
      export default () => store.read();`,
  });
  const { status, stdout, stderr } = await attempt(
    join(example, 'node_modules/.bin/next'),
    ['build'],
    { cwd: app.path },
  );
  expect(status).toBe(1);
  expect(stdout + stderr).toMatch(/not-for-client-components[^]*server-only/);
});
