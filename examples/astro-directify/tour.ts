import assert from 'node:assert';
import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

console.log('Building an Astro 7 dashboard...');
execSync('astro build', {
  env: { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' },
  encoding: 'utf8',
  stdio: 'pipe',
});

function show(path: string, html: string, tags: string): void {
  assert(!/\sd:\w+/.test(html), `${path} still contains a directive`);
  console.log(path);
  for (const [, , inner] of html.matchAll(new RegExp(`<(${tags})\\b[^>]*>([^]*?)</\\1>`, 'g'))) {
    console.log(
      `  ${inner!
        .replaceAll('</th>', ': ')
        .replace(/<[^>]*>/g, '')
        .trim()}`,
    );
  }
}

const dashboard = readFileSync('dist/client/index.html', 'utf8');
show('/ (static)', dashboard, 'h1|tr|aside');
console.log(
  `  and ${dashboard.match(/<astro-island /g)?.length} React, Vue and Svelte islands from one d:for`,
);
show('/guide (MDX)', readFileSync('dist/client/guide/index.html', 'utf8'), 'section');

process.env.ASTRO_NODE_AUTOSTART = 'disabled';
const { handler } = await import(new URL('dist/server/entry.mjs', import.meta.url).href);
const server = createServer(handler).listen(0, '127.0.0.1');
await once(server, 'listening');
for (const path of ['/search?q=mail', '/search?q=tea']) {
  const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`);
  assert(response.ok, `${path} responded with ${response.status}`);
  show(`${path} (rendered on request)`, await response.text(), 'li');
}
server.close();
