import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { toNodeListener } from 'saltcat-dsx-transformer/server';
import { BASE } from './src/base.js';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Serves what `vite` or `webpack` built. */
export async function serve(bundler, port) {
  const client = new URL(`dist/${bundler}/client/`, import.meta.url);
  const entry = await import(
    `./dist/${bundler}/server/entry-server.${bundler === 'vite' ? 'js' : 'cjs'}`
  );
  const { respond } = entry.default ?? entry;
  const template = readFileSync(new URL('index.html', client), 'utf8');
  const assets = new Set(
    readdirSync(new URL('assets', client)).map((name) => `${BASE}assets/${name}`),
  );

  const listener = toNodeListener((request) => {
    const { pathname } = new URL(request.url);
    if (!pathname.startsWith(BASE)) return new Response('Not found', { status: 404 });
    if (!assets.has(pathname)) return respond(request, template);
    const headers = { 'content-type': TYPES[extname(pathname)] ?? 'application/json' };
    return new Response(readFileSync(new URL(pathname.slice(BASE.length), client)), { headers });
  });
  const server = createServer(listener).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return { server, url: `http://127.0.0.1:${server.address().port}${BASE}` };
}

if (import.meta.main) console.log((await serve(process.argv[2], process.env.PORT ?? 3000)).url);
