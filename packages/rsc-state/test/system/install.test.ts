import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../../scripts/testing/browser.ts';
import { createConsumer, installSources } from '../../../../scripts/testing/consumer.ts';
import { run } from '../../../../scripts/testing/process.ts';
import { printedBy } from '../../../../scripts/testing/samples.ts';
import { expectSampleOutput, samples } from '../support/samples.ts';
import { expectUsersApart, serve } from '../support/apps.ts';
import { startRedis } from '../support/redis-server.ts';

test.each(installSources)(
  'installs from %s, and works in plain Node on React 18',
  async (source) => {
    using project = await createConsumer('rsc-state', source, ['react@18.3']);
    project.write(samples);
    for (const file of ['cart.js', 'visits.js', 'files.js', 'seed.js']) {
      expect(await run('node', [file], { cwd: project.path })).toBe(printedBy(samples[file]));
    }
  },
);

test("the manual's app works in a new Next project, and its test passes in Jest", async () => {
  const peers = ['next@16', 'react@19', 'react-dom@19', 'redis@6', 'jest@30', 'iron-session@9'];
  // These need a later Node than the package does.
  using project = await createConsumer('rsc-state', 'tarball', peers, '22.13.0');
  const redis = await startRedis();
  onTestFinished(redis.stop);
  const env = {
    REDIS_URL: redis.url,
    SESSION_PASSWORD: crypto.randomUUID(),
    WEBHOOK_SECRET: 'paid',
  };
  await expectSampleOutput('servers/redis.js', env);

  project.write(samples);
  await run('jest', [], { cwd: project.path });
  await run('next', ['build'], { cwd: project.path, env });
  // On a busy machine, Next could close an idle connection just as `fetch` reuses it.
  const command = ['next', 'start', '-H', '127.0.0.1', '--keepAliveTimeout', '600000'];
  const { origin, stop } = await serve(project.path, command, env);
  for (const path of ['/', '/api/me', '/picks']) await expectUsersApart(origin + path);

  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(`${origin}/name`, { waitUntil: 'networkidle' });
  await page.getByLabel('Name').fill('Ada');
  await page.getByText('Save').click();
  await page.getByRole('heading', { name: 'Hello, Ada' }).waitFor();
  await page.goto(`${origin}/cart`, { waitUntil: 'networkidle' });
  for (const count of [1, 2]) {
    await page.getByText('Add tea').click();
    await page.getByText(`Items of a guest: ${count}`).waitFor();
  }
  expect(await (await fetch(`${origin}/cart`)).text()).toContain('Items of a guest: 0');
  await page.getByLabel('Name').fill('Ada');
  await page.getByText('Sign in').click();
  await page.getByText('Items of Ada: 2').waitFor();
  const headers = { 'x-secret': 'paid' };
  await fetch(`${origin}/api/paid`, { method: 'POST', headers, body: '{"account":"Ada"}' });
  await page.reload({ waitUntil: 'networkidle' });
  await page.getByText('Items of Ada: 0').waitFor();
  await page.getByText('Delete my account').click();
  await page.getByText('Items of a guest: 0').waitFor();
  await stop();
});
