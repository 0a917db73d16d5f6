import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { stripTypeScriptTypes } from 'node:module';
import { load } from 'bigfig/load';
import { schema } from './schema.ts';
import type { Settings } from './schema.ts';

const here = (path: string): URL => new URL(path, import.meta.url);

const live = await load<Settings>([here('../config.yaml'), here('../config.local.yaml?')], {
  env: process.env,
  schema,
  values: { runtime: 'server' },
  watch: true,
  onError: (error) => console.error(`Keeping the last good configuration. ${error.message}`),
});

const text = (url: URL): string => readFileSync(url, 'utf8');
const library = import.meta.resolve('bigfig');
const files = new Map([
  ['/', ['text/html', text(here('page.html'))]],
  ['/page.ts', ['text/javascript', stripTypeScriptTypes(text(here('page.ts')))]],
  ['/bigfig.js', ['text/javascript', text(new URL('index.js', library))]],
  ['/range.js', ['text/javascript', text(new URL('range.js', library))]],
]);

/** The type and body of the answer. */
function answer({ pathname, searchParams }: URL): string[] | undefined {
  if (pathname === '/client.json') {
    return ['application/json', JSON.stringify(live.current.specialize({ runtime: 'client' }))];
  }
  if (pathname === '/status') {
    // `runtime` comes last, so that no request can choose it.
    const { api, db } = live.current.read({
      ...Object.fromEntries(searchParams),
      runtime: 'server',
    });
    return ['text/plain', `calls ${api.url} within ${api.timeoutMs} ms, database on ${db.host}`];
  }
  return files.get(pathname);
}

export const server = createServer((request, response) => {
  const url = URL.parse(request.url!, 'http://localhost');
  const found = url && answer(url);
  const [type, body] = found ?? ['text/plain', 'Not found'];
  response.writeHead(found ? 200 : 404, { 'content-type': `${type}; charset=utf-8` }).end(body);
});
