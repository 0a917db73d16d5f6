import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../../scripts/testing/browser.ts';
import { freePort, startServer } from '../../../../scripts/testing/process.ts';
import { root } from '../../../../scripts/workspace.ts';

test('the page explains the context that is picked, and receives no server value', async () => {
  const port = await freePort();
  const cwd = join(root, 'examples/bigfig');
  const server = await startServer('node', ['src/main.ts'], {
    cwd,
    port,
    env: { PORT: `${port}` },
  });
  onTestFinished(() => server.stop());
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  const bodies = [];
  page.on('response', (response) => bodies.push(response.text()));
  await page.goto(`http://127.0.0.1:${port}`);
  const cells = async (key) => {
    const row = page.locator('tbody tr', { hasText: key });
    await row.waitFor();
    return row.locator('td').allTextContents();
  };
  expect(await cells('currency')).toEqual(['"USD"', 'root', '']);

  await page.getByLabel('Environment').selectOption('prod/eu');
  await page.getByLabel('Language').selectOption('en-GB');
  await page.getByLabel('User').fill('u7');
  await expect
    .poll(() => cells('newCheckout'), { timeout: 20_000 })
    .toEqual(['true', 'env=prod', 'false root']);
  expect(await cells('currency')).toEqual(['"GBP"', 'lang=en-GB', '"USD" root"EUR" env=prod/eu']);

  const received = (await Promise.all(bodies)).join();
  expect(received).toContain('Eckladen');
  expect(received).not.toMatch(/canary|db\.internal/);
});
