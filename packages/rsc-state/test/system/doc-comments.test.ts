import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { startPostgres } from '../../../../scripts/testing/postgres.ts';
import { run } from '../../../../scripts/testing/process.ts';
import { printedBy } from '../../../../scripts/testing/samples.ts';
import { startRedis } from '../support/redis-server.ts';

const root = join(import.meta.dirname, '../..');

const examples = globSync('src/**/*.ts', { cwd: root }).flatMap((file) => {
  const comments = readFileSync(join(root, file), 'utf8').replace(/^ *\* ?/gm, '');
  return [...comments.matchAll(/@example(?:\n```js\n([^]*?)```)?/g)].map(([, code]) => [
    file,
    code,
  ]);
});

const pool = `
  import { Pool } from 'pg';
  const pool = new Pool({ connectionString: process.env.DATABASE_URL });`;

/** Code that runs around the example that makes each call. The last part prints what was stored. */
const settings = {
  'redisAdapter(': {
    before: `
      import { createClient } from 'redis';
      const client = await createClient({ url: process.env.REDIS_URL }).connect();`,
    after: `
      console.log(Math.round((await client.ttl('cart:ada')) / 3600), 'hours');
      // 24 hours
      client.destroy();`,
  },
  'postgresAdapter(': {
    before: pool,
    after: `
      console.log((await pool.query('SELECT key FROM rsc_state')).rows);
      // [ { key: 'cart:ada' } ]
      await pool.end();`,
  },
  'sweepExpired(': {
    before: `${pool}
      import { setTimeout as sleep } from 'node:timers/promises';
      import { postgresAdapter } from 'rsc-state/postgres';
      for (const [key, ttl] of Object.entries({ old: 1, older: 1, fresh: 3600 })) {
        await postgresAdapter(pool, key, { table: 'carts', ttl, sweep: false }).write({});
      }
      await sleep(1100);`,
    after: `
      console.log((await pool.query('SELECT key FROM carts')).rows);
      // [ { key: 'fresh' } ]
      await pool.end();`,
  },
  'cart.for(guestId)': {
    before: `
      import { createServerStore } from 'rsc-state';
      import { fileAdapter } from 'rsc-state/file';
      const [guestId, userId] = ['guest', 'ada'];
      const cart = createServerStore({
        storage: 'user',
        initial: { items: [] },
        id: () => null,
        adapter: (id) => fileAdapter(id + '.json'),
      });
      await cart.for(userId).set({ items: [{ id: 'tea' }], coupon: 'X' });
      await cart.for(guestId).set({ items: [{ id: 'tea' }, { id: 'milk' }] });`,
    after: `
      console.log(await cart.for(userId).get(), await cart.for(guestId).get());
      // { items: [ { id: 'tea' }, { id: 'milk' } ], coupon: 'X' } { items: [] }`,
  },
};

let redis, postgres;
beforeAll(async () => {
  redis = await startRedis();
  postgres = await startPostgres();
});
afterAll(() => Promise.all([redis?.stop(), postgres?.stop()]));

test.each(examples)('an @example in %s does what it says', async (_file, code) => {
  expect(code, 'An @example needs a js fence').toBeDefined();
  const { before, after } =
    Object.entries(settings).find(([call]) => code.includes(call))?.[1] ?? {};
  const program = [before, code, after, ''].join('\n');
  expect(printedBy(program)).not.toBe('');

  using folder = tempDir(join(root, '.tmp'));
  folder.write({ 'example.js': program });
  const env = { REDIS_URL: redis.url, DATABASE_URL: postgres.url };
  expect(await run('node', ['example.js'], { cwd: folder.path, env })).toBe(printedBy(program));
});
