import assert from 'node:assert';
import { execFileSync, spawn } from 'node:child_process';
import { createHmac, randomUUID } from 'node:crypto';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const next = createRequire(import.meta.url).resolve('next/dist/bin/next');
const carts = mkdtempSync(join(tmpdir(), 'carts-'));
const env = {
  ...process.env,
  NEXT_TELEMETRY_DISABLED: '1',
  CART_FOLDER: carts,
  SESSION_PASSWORD: randomUUID(),
  WEBHOOK_SECRET: randomUUID(),
};

console.log('Building a Next 16 app...');
execFileSync(process.execPath, [next, 'build'], { env, encoding: 'utf8', stdio: 'pipe' });
const server = spawn(process.execPath, [next, 'start', '-H', '127.0.0.1', '-p', '0'], { env });
server.stderr.pipe(process.stderr);

try {
  const origin = await new Promise<string>((resolve, reject) => {
    server.stdout.on('data', (data) => /http:\/\/[\d.:]+/.exec(data)?.forEach(resolve));
    server.on('exit', () => reject(new Error('The server ended early')));
  });

  /** A browser with no JavaScript. Its forms post the id of their action as a field. */
  function openBrowser() {
    let cookie = '';
    const page = async (): Promise<string> => (await fetch(origin, { headers: { cookie } })).text();
    return {
      cart: async () => /In the cart: ([^<]*)/.exec(await page())![1]!,
      async press(button: string, fields: Record<string, string> = {}) {
        const [before, after] = (await page()).split(`>${button}</button>`);
        assert(after, `The page has no button "${button}"`);
        const body = new FormData();
        body.set(before!.match(/\$ACTION_ID_\w+/g)!.at(-1)!, '');
        for (const [name, value] of Object.entries(fields)) body.set(name, value);
        const response = await fetch(origin, { method: 'POST', body, headers: { origin, cookie } });
        cookie = response.headers.getSetCookie()[0]?.split(';')[0] ?? cookie;
      },
    };
  }

  const laptop = openBrowser();
  await laptop.press('Sign in', { name: 'ada' });
  await laptop.press('Add', { item: 'milk' });
  console.log(`Ada, on her laptop:       ${await laptop.cart()}`);

  const phone = openBrowser();
  await phone.press('Add', { item: 'tea' });
  console.log(`A guest, on her phone:    ${await phone.cart()}`);
  await phone.press('Sign in', { name: 'ada' });
  console.log(`The guest signs in:       ${await phone.cart()}`);

  await Promise.all([laptop.press('Add', { item: 'jam' }), phone.press('Add', { item: 'jam' })]);
  console.log(`Both add at once:         ${await laptop.cart()}`);

  const body = JSON.stringify({ account: 'ada' });
  const signature = createHmac('sha256', env.WEBHOOK_SECRET).update(body).digest('hex');
  await fetch(`${origin}/api/payments`, {
    method: 'POST',
    body,
    headers: { 'x-signature': signature },
  });
  console.log(`The payment's webhook:    ${await laptop.cart()}`);

  await phone.press('Delete my account');
  console.log(`She deletes her account:  ${readdirSync(carts).length} carts are stored`);

  const items = Array.from({ length: 50 }, (_, index) => `item-${index}`);
  async function shop(item: string): Promise<string> {
    const guest = openBrowser();
    await guest.press('Add', { item });
    return guest.cart();
  }
  assert.deepEqual(await Promise.all(items.map(shop)), items);
  console.log(`${items.length} guests at once each saw their own cart, and no other.`);
} finally {
  server.kill();
  rmSync(carts, { recursive: true });
}
