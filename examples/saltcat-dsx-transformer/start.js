// Builds the app, and then uses it as a browser would: logs in, adds a note and reads the page.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createBuilder } from 'vite';

process.env.NOTES_DB = ':memory:';
const root = import.meta.dirname;
await (await createBuilder({ root, logLevel: 'warn' })).buildApp();
const { default: respond } = await import('./dist/server/app.js');

let cookie = '';

async function send(path, body) {
  const headers = { cookie, 'content-type': 'application/json' };
  const init = body ? { method: 'POST', body: JSON.stringify(body) } : {};
  const response = await respond(new Request(`http://localhost${path}`, { headers, ...init }));
  cookie = response.headers.get('set-cookie')?.split(';')[0] ?? cookie;
  return { response, text: await response.text() };
}

/** Sends what the browser's runtime sends for an action of the page at `path`. */
async function submit(path, action, fields) {
  const { text } = await send(path);
  const [, id] = /data-dsx>\[\["(\S+) /.exec(text);
  const keys = Object.fromEntries(Object.keys(fields).map((key, index) => [key, index + 1]));
  const input = [keys, ...Object.values(fields)];
  return send('/_dsx', { batch: [], action: { id, props: [{}], name: `0.${action}`, input } });
}

const guest = await send('/');
console.log(`A guest is sent to ${guest.response.headers.get('location')}`);

await submit('/login', 'logIn', { name: 'Ada', password: 'analytical' });
const invalid = await submit('/', 'add', { title: ' ' });
console.log(`An empty note is rejected: ${/Enter a title\./.exec(invalid.text)}`);

await submit('/', 'add', { title: 'Buy tea' });
const { text: page } = await send('/');
console.log(`Ada logs in and adds a note: ${/<li><a [^>]*>(.*?)</.exec(page)[1]}`);

const assets = join(root, 'dist/client/assets');
for (const name of readdirSync(assets)) {
  assert.doesNotMatch(readFileSync(join(assets, name), 'utf8'), /from notes|scrypt|ZodError/);
}
console.log('No SQL, password code or schema is in the browser. To try it: npm run dev');
