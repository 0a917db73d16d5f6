import '../support/dom.ts';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createHandler } from 'saltcat-dsx-transformer/server';
import { afterAll, expect, test } from 'vitest';
import { createProject } from '../support/project.ts';
import { MODES, eventually, openTab } from '../support/tab.ts';

// Version 0.1.0 wrote these: a library's compiled output, a cached page, and an open tab's request.
const sample = (name: string) => readFileSync(join(import.meta.dirname, 'samples', name), 'utf8');
const app = createProject({
  'node.js': sample('node.js.txt'),
  'browser.js': sample('browser.js.txt'),
});
afterAll(app.remove);
await import(app.file('node.js'));

test('a request of 0.1.0 gets the answer that it got then', async () => {
  const { request: body, response } = JSON.parse(sample('exchange.json'));
  const headers = { 'content-type': 'application/json' };
  const request = new Request('http://app.test/_dsx', { method: 'POST', headers, body });
  expect(await (await createHandler()(request)).text()).toBe(response);
});

test('output of 0.1.0 hydrates its page with no request, and fetches for new props', async () => {
  const { default: App } = await import(app.file('browser.js'));
  const { h, hydrate, render, text, network } = openTab(MODES[0], {});
  const [, html, script] = /^<div id="root">(.*)<\/div>(.*)/.exec(sample('page.html'));
  hydrate(h(App, { n: 21 }), { html, script });
  await sleep(100);
  expect([text(), network.requests]).toEqual(['2142', []]);
  render(h(App, { n: 4 }));
  await eventually(text).toBe('48');
  expect(network.requests).toEqual([JSON.parse(sample('exchange.json')).request]);
});
