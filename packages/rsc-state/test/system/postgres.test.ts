import { postgresAdapter } from 'rsc-state/postgres';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { startPostgres } from '../../../../scripts/testing/postgres.ts';
import { coded, counter, increment } from '../support/helpers.ts';
import { expectSampleOutput, sqlSample } from '../support/samples.ts';
import { pgClient, pgPool } from '../support/clients.ts';

let server;
beforeAll(async () => void (server = await startPostgres()));
afterAll(() => server.stop());

test("the reference's sample works", () =>
  expectSampleOutput('servers/postgres.js', { DATABASE_URL: server.url }));

test("a table made with the manual's SQL stores state", async () => {
  const pool = pgPool(server.url, { options: '-c search_path=manual' });
  await pool.query('CREATE SCHEMA manual');
  for (const statement of sqlSample('docs/adapters.md')) await pool.query(statement);
  await counter({ adapter: postgresAdapter(pool, 'k') }).update(increment);
  const { rows } = await pool.query('SELECT value FROM manual.rsc_state');
  expect(rows).toEqual([{ value: '{"format":1,"state":{"count":1}}' }]);
});

test('an odd table name stays a name, and serializable isolation loses no write', async () => {
  const pool = pgPool(server.url, { options: '-c default_transaction_isolation=serializable' });
  const options = { table: 'public.My "state"; --', timeout: 0 };
  const stores = [1, 2, 3].map(() => counter({ adapter: postgresAdapter(pool, 'k', options) }));
  await Promise.all(
    stores.flatMap((store) => Array.from({ length: 20 }, () => store.update(increment))),
  );
  const { rows } = await pool.query('SELECT value FROM "My ""state""; --"');
  expect(rows).toEqual([{ value: '{"format":1,"state":{"count":60}}' }]);
});

test('a table that the role cannot see is an error, not an empty store', async () => {
  const pool = pgPool(server.url);
  await pool.query(
    'CREATE SCHEMA app; CREATE ROLE guest LOGIN; ALTER ROLE guest SET search_path = app, public',
  );
  await postgresAdapter(pool, 'k', { table: 'app.hidden' }).write({ count: 1 });
  const guest = pgPool(server.url.replace('postgres@', 'guest@'));
  await expect(postgresAdapter(guest, 'k', { table: 'hidden' }).read()).rejects.toMatchObject(
    coded('BACKEND', 'lacks USAGE'),
  );
  expect(await postgresAdapter(guest, 'k', { table: 'absent' }).read()).toBeNull();
});

test('a jsonb column causes an error with a remedy that works', async () => {
  const pool = pgPool(server.url);
  await pool.query(`CREATE TABLE j (key text PRIMARY KEY, value jsonb);
    INSERT INTO j VALUES ('k', '{"format":1,"state":{"count":1}}')`);
  const store = counter({ adapter: postgresAdapter(pool, 'k', { table: 'j' }) });
  const error = await store.get().catch((error) => error);
  expect(error).toMatchObject(coded('INVALID_CONFIG', 'is jsonb'));
  await pool.query(error.message.split('Run: ')[1]);
  await store.update(increment);
  expect(await store.get()).toEqual({ count: 2 });
});

async function terminate(client) {
  const ended = new Promise((resolve) => client.once('end', resolve));
  await pgPool(server.url).query('SELECT pg_terminate_backend($1)', [client.processID]);
  await ended;
}

const subscribers = {
  'is a pool': () => ({ subscriber: pgPool(server.url), message: 'a Pool' }),
  async 'died before the first use'() {
    const subscriber = await pgClient(server.url);
    await terminate(subscriber);
    return { subscriber, message: 'read() may be stale' };
  },
  async 'dies later'() {
    const subscriber = await pgClient(server.url);
    const listening = new Promise((resolve) => subscriber.once('notification', resolve));
    return {
      subscriber,
      message: 'read() may be stale',
      later: () => listening.then(() => terminate(subscriber)),
    };
  },
  // Imitates PgBouncer in transaction mode: it runs LISTEN on a connection that it does not keep.
  'hears nothing': () => {
    const pool = pgPool(server.url);
    return {
      subscriber: { query: (text) => pool.query(text), on() {} },
      message: 'not through a pooler',
    };
  },
};

test.each(Object.keys(subscribers))(
  'a subscriber that %s goes to onError, and blocks nothing',
  async (name) => {
    const { subscriber, message, later } = await subscribers[name]();
    const onError = vi.fn();
    const store = counter({
      adapter: postgresAdapter(pgPool(server.url), name, { subscriber }),
      onError,
    });
    await store.update(increment);
    await later?.();
    await vi.waitFor(() => expect(onError.mock.lastCall?.[0].message).toContain(message), 30_000);
    await store.update(increment);
    expect(await store.get()).toEqual({ count: 2 });
  },
);
