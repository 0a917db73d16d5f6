import { strictEqual } from 'node:assert';
import { Pool } from 'pg';
import { createClient } from 'redis';
import { createServerStore } from 'rsc-state';
import { postgresAdapter } from 'rsc-state/postgres';
import { redisAdapter } from 'rsc-state/redis';
import { printTable, race } from '../../../scripts/bench/measure.ts';
import { startPostgres } from '../../../scripts/testing/postgres.ts';
import { startRedis } from '../test/support/redis-server.ts';

const UPDATES = 200;
const updates = Array.from({ length: UPDATES }, (_, index) => index);

interface Carts {
  add(user: string): Promise<unknown>;
  count(user: string): Promise<number>;
}

/** Each job adds 200 items, and returns the users whose carts it filled. */
const jobs: Record<string, (carts: Carts, name: string) => Promise<string[]>> = {
  async 'one user, one after another'(carts, name) {
    for (let done = 0; done < UPDATES; done++) await carts.add(name);
    return [name];
  },
  async 'one user, all at once'(carts, name) {
    await Promise.all(updates.map(() => carts.add(name)));
    return [name];
  },
  async '200 users at once'(carts, name) {
    const users = updates.map((index) => `${name}:${index}`);
    await Promise.all(users.map(carts.add));
    return users;
  },
};

function storeOn(adapter): Carts {
  const cart = createServerStore({ storage: 'user', id: () => null, initial: [], adapter });
  return {
    add: (user) => cart.for(user).update((items) => [...items, 'tea']),
    count: async (user) => (await cart.for(user).get()).length,
  };
}

function getAndSet(redis): Carts {
  const read = async (user) => JSON.parse((await redis.get(user)) ?? '[]');
  return {
    add: async (user) => redis.set(user, JSON.stringify([...(await read(user)), 'tea'])),
    count: async (user) => (await read(user)).length,
  };
}

function upsert(pool): Carts {
  const sql = `INSERT INTO carts VALUES ($1, '["tea"]')
    ON CONFLICT (id) DO UPDATE SET items = carts.items || excluded.items`;
  return {
    add: (user) => pool.query(sql, [user]),
    count: async (user) =>
      (await pool.query('SELECT items FROM carts WHERE id = $1', [user])).rows[0].items.length,
  };
}

async function compare(server: string, contenders: { store: Carts; plain: Carts }) {
  const rows = [];
  for (const [job, run] of Object.entries(jobs)) {
    const users = { store: [], plain: [] };
    const timed = (name) => async () => {
      users[name] = await run(contenders[name], crypto.randomUUID());
    };
    const times = await race({ store: timed('store'), plain: timed('plain') }, { rounds: 9 });
    const kept = async (name) =>
      (await Promise.all<number>(users[name].map(contenders[name].count))).reduce((a, b) => a + b);
    strictEqual(await kept('store'), UPDATES);
    rows.push({
      server,
      job,
      'rsc-state ms': times.store.toFixed(1),
      'plain ms': times.plain.toFixed(1),
      'items that plain kept': await kept('plain'),
    });
  }
  return rows;
}

export async function benchWrites(): Promise<void> {
  const [redisServer, postgres] = await Promise.all([startRedis(), startPostgres()]);
  const redis = await createClient({ url: redisServer.url }).connect();
  const pool = new Pool({ connectionString: postgres.url }).on('error', () => {});
  try {
    await pool.query('CREATE TABLE carts (id text PRIMARY KEY, items jsonb)');
    printTable('rsc-state: adding 200 items to carts', [
      ...(await compare('Redis', {
        store: storeOn((id) => redisAdapter(redis, id)),
        plain: getAndSet(redis),
      })),
      ...(await compare('PostgreSQL', {
        store: storeOn((id) => postgresAdapter(pool, id)),
        plain: upsert(pool),
      })),
    ]);
  } finally {
    redis.destroy();
    await pool.end();
    await Promise.all([redisServer.stop(), postgres.stop()]);
  }
}
