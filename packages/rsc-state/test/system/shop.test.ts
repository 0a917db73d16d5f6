import { createHmac, randomUUID } from 'node:crypto';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../../scripts/testing/browser.ts';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { run } from '../../../../scripts/testing/process.ts';
import { root } from '../../../../scripts/workspace.ts';
import { serve } from '../support/apps.ts';

test('the example, in a browser: a guest signs in, pays after a restart, and leaves', async () => {
  const example = join(root, 'examples/rsc-state');
  using app = tempDir(join(example, '.tmp'));
  cpSync(join(example, 'app'), join(app.path, 'app'), { recursive: true });
  app.write({ 'next.config.mjs': 'export default { typescript: { ignoreBuildErrors: true } };' });
  const carts = join(app.path, 'carts');
  const env = { CART_FOLDER: carts, SESSION_PASSWORD: randomUUID(), WEBHOOK_SECRET: randomUUID() };
  const next = join(example, 'node_modules/.bin/next');
  await run(next, ['build'], { cwd: app.path });
  const start = () => serve(app.path, [next, 'start', '-H', '127.0.0.1'], env);
  let server = await start();

  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  const open = () => page.goto(server.origin, { waitUntil: 'networkidle' });
  const see = (text) => page.getByText(text, { exact: true }).waitFor();
  const press = (name) => page.getByRole('button', { name }).click();
  async function submit(label, value, button, result) {
    await page.getByLabel(label).fill(value);
    await press(button);
    await see(result);
  }
  async function pay(secret) {
    const body = JSON.stringify({ account: '../Zoë' });
    const headers = { 'x-signature': createHmac('sha256', secret).update(body).digest('hex') };
    return (await fetch(`${server.origin}/api/payments`, { method: 'POST', body, headers })).status;
  }

  await open();
  await submit('Name', '../Zoë', 'Sign in', 'Hello, ../Zoë');
  await submit('Item', 'milk', 'Add', 'In the cart: milk');
  await press('Sign out');
  await see('In the cart: nothing');
  await submit('Item', 'tea', 'Add', 'In the cart: tea');
  expect(readdirSync(carts)).toHaveLength(2);
  await submit('Name', '../Zoë', 'Sign in', 'In the cart: milk, tea');

  await server.stop('SIGKILL');
  server = await start();
  expect(await pay('another secret')).toBe(401);
  await open();
  await see('In the cart: milk, tea');
  expect(await pay(env.WEBHOOK_SECRET)).toBe(204);
  await open();
  await see('In the cart: nothing');

  await press('Delete my account');
  await see('Hello, guest');
  expect(readdirSync(carts)).toEqual([]);
  expect(server.output()).not.toContain('rsc-state:');
});
