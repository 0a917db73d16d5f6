import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../../scripts/testing/browser.ts';
import { freePort, startServer } from '../../../../scripts/testing/process.ts';
import { createProject } from '../support/project.ts';

const page = (count, color) => ({
  'src/pages/index.astro': `<html><head></head><body><p d:for="n in ${count}">item {n}</p></body></html>\n<style>p { color: ${color} }</style>`,
});

test.each([5, 6, 7])(
  'on Astro %i, a style updates in place and a directive updates the page',
  async (version) => {
    const project = createProject(version, page(1, 'rgb(1, 1, 1)'));
    onTestFinished(project.remove);
    const port = await freePort();
    const script = `(await import('astro')).dev({ server: { host: '127.0.0.1', port: ${port} } })`;
    const server = await startServer('node', ['--input-type=module', '-e', script], {
      cwd: project.path,
      port,
    });
    onTestFinished(() => server.stop());
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());

    const tab = await browser.newPage();
    tab.setDefaultTimeout(90_000);
    await tab.goto(`http://127.0.0.1:${port}`, { waitUntil: 'networkidle' });
    // Vite's watcher drops a change that comes within 50 ms of the last.
    const save = (files) => tab.waitForTimeout(500).then(() => project.write(files));
    const recolor = async (color) => {
      await save(page(1, color));
      await tab.waitForFunction(
        (wanted) => getComputedStyle(document.querySelector('p')).color === wanted,
        color,
      );
    };
    // Vite may reload once as it starts; after one update it has settled.
    await recolor('rgb(2, 2, 2)');
    await tab.waitForLoadState('networkidle');
    await tab.evaluate(() => (window.sameDocument = true));
    await recolor('rgb(3, 3, 3)');
    expect(await tab.evaluate(() => window.sameDocument)).toBe(true);

    await save(page(2, 'rgb(3, 3, 3)'));
    await tab.getByText('item 2').waitFor();
  },
);
