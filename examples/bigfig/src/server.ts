import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { stripTypeScriptTypes } from 'node:module';
import { load } from 'bigfig/load';
import { schema } from './schema.ts';

const here = (path: string): URL => new URL(path, import.meta.url);

const layers = ['config.yaml', 'flags.yaml', 'config.local.yaml?', 'variables.yaml'];

const live = await load(
  layers.map((name) => here(`../${name}`)),
  {
    env: process.env,
    schema,
    values: { runtime: 'server' },
    watch: true,
    onChange: () => console.log('Reloaded the configuration.'),
    onError: (error) => console.error(`Keeping the last good configuration. ${error.message}`),
  },
);

const text = (url: URL): string => readFileSync(url, 'utf8');
const library = import.meta.resolve('bigfig');
const files = new Map([
  ['/', ['text/html', text(here('page.html'))]],
  ['/page.ts', ['text/javascript', stripTypeScriptTypes(text(here('page.ts')))]],
  ['/bigfig.js', ['text/javascript', text(new URL('index.js', library))]],
]);

/** Returns the content type and the body for a URL, or undefined if there is no such page. */
function answer({ pathname, searchParams }: URL): string[] | undefined {
  if (pathname === '/client.json') {
    // `user` is not open, so the server decides the roll-out. A real server would take the user
    // from its session, and not from the query.
    const context = { user: searchParams.get('user') };
    const sent = live.current.specialize(context, { open: ['env', 'lang'] });
    return ['application/json', JSON.stringify(sent)];
  }
  if (pathname === '/status') {
    const { api, db } = live.current.read({ env: searchParams.get('env'), runtime: 'server' });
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
