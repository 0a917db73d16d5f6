import assert from 'node:assert';
import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const next = createRequire(import.meta.url).resolve('next/dist/bin/next');
const carts = mkdtempSync(join(tmpdir(), 'carts-'));
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1', CART_FOLDER: carts };

console.log('Building a Next 16 app...');
execFileSync(process.execPath, [next, 'build'], { env, encoding: 'utf8', stdio: 'pipe' });
const server = spawn(process.execPath, [next, 'start', '-H', '127.0.0.1', '-p', '0'], { env });
server.stderr.pipe(process.stderr);

try {
  const origin = await new Promise<string>((resolve, reject) => {
    server.stdout.on('data', (data) => /http:\/\/[\d.:]+/.exec(data)?.forEach(resolve));
    server.on('exit', () => reject(new Error('The server ended early')));
  });
  const get = async (path: string, cookie = ''): Promise<string> =>
    (await fetch(origin + path, { headers: { cookie } })).text();

  // A form without JavaScript posts the id of its action as a field.
  const [logIn, switchTheme] = (await get('/')).match(/\$ACTION_ID_\w+/g)!;
  const submit = (action: string, name = ''): Promise<Response> => {
    const body = new FormData();
    body.set(action, '');
    body.set('name', name);
    return fetch(origin, { method: 'POST', body, headers: { origin } });
  };

  const cookie = (await submit(logIn, 'user-a')).headers.getSetCookie()[0]!.split(';')[0];
  console.log(`An action logs in:         ${await get('/api/me', cookie)}`);
  await submit(switchTheme!);
  const guest = await get('/api/me');
  assert.deepEqual(JSON.parse(guest), { name: '', greeting: 'Hello, guest', dark: true });
  console.log(`A guest shares only theme: ${guest}`);

  const [addToCart] = (await get('/cart', cookie)).match(/\$ACTION_ID_\w+/)!;
  const add = (item: string): Promise<Response> => {
    const body = new FormData();
    body.set(addToCart, '');
    body.set('item', item);
    return fetch(`${origin}/cart`, { method: 'POST', body, headers: { origin, cookie: cookie! } });
  };
  await Promise.all(['tea', 'milk', 'jam'].map(add));
  const cartOf = async (name: string): Promise<string> =>
    /In the cart: ([^<]*)/.exec(await get('/cart', `name=${name}`))![1]!;
  console.log(`Three actions at once:     ${await cartOf('user-a')}`);
  console.log(`Another user's cart:       ${await cartOf('user-b')}`);

  const names = Array.from({ length: 200 }, (_, index) => `user-${index}`);
  const pages = await Promise.all(names.map((name) => get('/profile', `name=${name}`)));
  const seen = pages.map((page) => [...new Set(page.match(/user-\d+/g))].join());
  assert.deepEqual(seen, names);
  console.log(`${seen.length} users at once each saw their own name, and no other.`);
} finally {
  server.kill();
  rmSync(carts, { recursive: true });
}
