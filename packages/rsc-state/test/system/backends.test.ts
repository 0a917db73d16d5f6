import { Redis } from 'ioredis';
import { Client, Pool } from 'pg';
import { createClient } from 'redis';
import { postgresAdapter } from 'rsc-state/postgres';
import { redisAdapter } from 'rsc-state/redis';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { startPostgres } from '../../../../scripts/testing/postgres.ts';
import { testAdapter } from '../contract.ts';
import { coded, counter, increment } from '../helpers.ts';
import { expectExactCount, expectNoAcknowledgedWriteLost } from '../writers.ts';
import { startRedis } from './redis-server.ts';

/** Closes the client after the test. Unheard, its errors at a crash would end the process. */
function track(client, close) {
  onTestFinished(() => close(client));
  return client.on('error', () => {});
}

const redis = {
  start: startRedis,
  adapter: redisAdapter,
  getText: (client, key) => client.get(key),
  setText: (client, key, text) => client.set(key, text),
  clear: (client) => client.del('counter'),
};
const nodeRedis = (url) => track(createClient({ url }), (client) => client.destroy()).connect();
const ioredis = (url) =>
  track(new Redis(url, { autoResendUnfulfilledCommands: false }), (client) => client.disconnect());

const backends = {
  'node-redis': { ...redis, connect: nodeRedis, subscriber: nodeRedis },
  ioredis: { ...redis, connect: ioredis, subscriber: ioredis },
  pg: {
    start: startPostgres,
    adapter: postgresAdapter,
    connect: (url) => track(new Pool({ connectionString: url }), (pool) => pool.end()),
    subscriber: (url) => track(new Client(url), (client) => client.end()).connect(),
    getText: async (pool, key) =>
      (await pool.query('SELECT value FROM rsc_state WHERE key = $1', [key])).rows[0].value,
    setText: (pool, key, text) =>
      pool.query(
        'INSERT INTO rsc_state VALUES ($1, $2) ON CONFLICT (key) DO UPDATE SET value = $2',
        [key, text],
      ),
    // The writers then also race to make the table.
    clear: (pool) => pool.query('DROP TABLE IF EXISTS rsc_state'),
  },
};

describe.each(Object.entries(backends))('%s', (name, backend) => {
  let server;
  beforeAll(async () => void (server = await backend.start()));
  afterAll(() => server.stop());

  async function open(key = `it's "${crypto.randomUUID()}"`, options = {}) {
    const client = await backend.connect(server.url);
    return {
      client,
      adapter: backend.adapter(client, key, options),
      getText: () => backend.getText(client, key),
      setText: (text) => backend.setText(client, key, text),
    };
  }

  testAdapter(open);

  test('with a subscriber, read() follows another server', async () => {
    const subscriber = await backend.subscriber(server.url);
    const store = counter({ adapter: (await open('followed', { subscriber })).adapter });
    await store.get();
    await counter({ adapter: (await open('followed')).adapter }).update(increment);
    await vi.waitFor(() => expect(store.read()).toEqual({ count: 1 }), 30_000);
  });

  test('a server that is down gives a clear error, and nothing is overwritten', async () => {
    await (await open('kept')).adapter.write({ count: 41 });
    const store = counter({ adapter: (await open('kept', { timeout: 1000 })).adapter });
    await server.crash();
    await expect(store.get()).rejects.toMatchObject(coded('BACKEND', '"kept"'));
    await expect(store.reset()).rejects.toMatchObject(coded('BACKEND', '"kept"'));
    await server.restart();
    await vi.waitFor(() => store.get(), 30_000);
    await store.update(increment);
    expect(await store.get()).toEqual({ count: 42 });
  });

  if (name === 'pg') {
    test('an odd table name stays a name, and serializable isolation loses no write', async () => {
      const options = '-c default_transaction_isolation=serializable';
      const pool = track(new Pool({ connectionString: server.url, options }), (each) => each.end());
      const table = 'public.My "state"; --';
      const stores = [1, 2, 3].map(() =>
        counter({ adapter: postgresAdapter(pool, 'k', { table }) }),
      );
      await Promise.all(
        stores.flatMap((store) => Array.from({ length: 20 }, () => store.update(increment))),
      );
      const { rows } = await pool.query('SELECT value FROM "My ""state""; --"');
      expect(rows).toEqual([{ value: '{"format":1,"state":{"count":60}}' }]);
    });
  }

  // The writers are programs of their own, on node-redis or pg.
  if (name === 'ioredis') return;

  test('4 processes making 250 increments each end at 1,000', async () => {
    const { adapter, client } = await open('counter');
    await backend.clear(client);
    await expectExactCount(server.url, adapter);
  });

  test('a killed process and a crashed server lose no acknowledged write', async () => {
    const { adapter, client } = await open('counter');
    await backend.clear(client);
    await expectNoAcknowledgedWriteLost(server.url, adapter, () =>
      server.crash().then(server.restart),
    );
  });
});
