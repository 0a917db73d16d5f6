import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { stripTypeScriptTypes } from 'node:module';
import { Config } from 'bigfig';
import { parse } from 'yaml';
import { dimensions } from './dimensions.ts';

interface Settings {
  api: { url: string; timeoutMs: number };
  db: { host: string; password: string };
}

const text = (path: string, base = import.meta.url): string =>
  readFileSync(new URL(path, base), 'utf8');

const config = new Config<Settings>(parse(text('../config.yaml')), { dimensions });

const library = import.meta.resolve('bigfig');
const files = new Map([
  ['/', ['text/html', text('page.html')]],
  ['/client.json', ['application/json', JSON.stringify(config.specialize({ runtime: 'client' }))]],
  ['/page.ts', ['text/javascript', stripTypeScriptTypes(text('page.ts'))]],
  ['/dimensions.ts', ['text/javascript', stripTypeScriptTypes(text('dimensions.ts'))]],
  ['/bigfig.js', ['text/javascript', text('index.js', library)]],
  ['/range.js', ['text/javascript', text('range.js', library)]],
]);

function status(query: URLSearchParams): string[] {
  // `runtime` comes last, so that no request can choose it.
  const { api, db } = config.read({ ...Object.fromEntries(query), runtime: 'server' });
  return ['text/plain', `calls ${api.url} within ${api.timeoutMs} ms, database on ${db.host}`];
}

export const server = createServer((request, response) => {
  const url = URL.parse(request.url!, 'http://localhost');
  const found =
    url?.pathname === '/status' ? status(url.searchParams) : files.get(url?.pathname ?? '');
  const [type, body] = found ?? ['text/plain', 'Not found'];
  response.writeHead(found ? 200 : 404, { 'content-type': `${type}; charset=utf-8` }).end(body);
});
