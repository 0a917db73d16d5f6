import { readFileSync } from 'node:fs';
import { postgresAdapter, sweepExpired } from 'rsc-state/postgres';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { startPostgres } from '../../../../scripts/testing/postgres.ts';
import { stored } from '../released/state.ts';
import { clients, pgPool } from '../support/clients.ts';
import { counter, increment, spyOnWarnings } from '../support/helpers.ts';
import { until } from '../support/replication.ts';

let server;
beforeAll(async () => void (server = await startPostgres()));
afterAll(() => server.stop());

const ask = async (pool, sql) => Number(Object.values((await pool.query(sql)).rows[0])[0]);
const countRows = (pool, table) => ask(pool, `SELECT count(*) FROM ${table}`);
const countIndexes = (pool, table) =>
  ask(pool, `SELECT count(*) FROM pg_index WHERE indrelid = '${table}'::regclass AND indisvalid`);

/** The table as commits 7e2a984 and a0acb9a both make it. */
const createReleased = (pool, table) =>
  pool.query(`CREATE TABLE ${table} (key text PRIMARY KEY, value text NOT NULL)`);

const LATER = 4e12;
const addRows = (pool, table, count, expires) =>
  pool.query(`INSERT INTO ${table} SELECT md5(n || ' ${expires}'),
    '{"expires":${expires},"format":1,"state":{"count":1}}' FROM generate_series(1, ${count}) AS n`);

/** The server's count of the rows that it has read, by a scan or through an index. */
async function rowsRead(pool, table) {
  await pool.query('SELECT pg_stat_force_next_flush()');
  return ask(
    pool,
    `SELECT seq_tup_read + idx_tup_fetch FROM pg_stat_user_tables WHERE relname = '${table}'`,
  );
}

test('a cold start on 300,000 rows scans none of them, before and after the index exists', async () => {
  const warn = spyOnWarnings();
  async function coldStart(isSwept) {
    const pool = pgPool(server.url, { max: 1 });
    const query = vi.spyOn(pool, 'query');
    const before = await rowsRead(pool, 'large');
    query.mockClear();
    // On a busy machine the write could otherwise outlast the sweep's delay.
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    await counter({ adapter: postgresAdapter(pool, 'k', { table: 'large', ttl: 3600 }) }).update(
      increment,
    );
    expect(query, 'The request waits for its own read and write alone').toHaveBeenCalledTimes(2);
    await vi.advanceTimersByTimeAsync(1000);
    vi.useRealTimers();
    await until(() => isSwept(query));
    return (await rowsRead(pool, 'large')) - before;
  }
  const admin = pgPool(server.url, { max: 1 });
  await createReleased(admin, 'large');
  await addRows(admin, 'large', 300_000, LATER);
  await rowsRead(admin, 'large');

  expect(await coldStart(() => warn.mock.calls.length > 0)).toBeLessThan(10);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Run sweepExpired()')]]);

  expect(await sweepExpired(admin, { table: 'large' })).toBe(0);
  await rowsRead(admin, 'large');
  const hasDeleted = (query) => query.mock.calls.some(([sql]) => sql.includes('DELETE'));
  expect(await coldStart(hasDeleted)).toBeLessThan(10);
  expect(warn).toHaveBeenCalledOnce();
});

test.each(Object.keys(clients.PostgreSQL))(
  'with %s, a new table has the index, and sweepExpired removes only what has expired',
  async (name) => {
    const pool = pgPool(server.url);
    const client = clients.PostgreSQL[name].connect(server.url);
    const table = name.slice(0, 2);
    expect(await sweepExpired(client, { table })).toBe(0);
    await postgresAdapter(client, 'lasting', { table }).write(1);
    expect(await countIndexes(pool, table)).toBe(2);
    await addRows(pool, table, 1200, 1);
    await addRows(pool, table, 9, LATER);
    expect([await sweepExpired(client, { table }), await countRows(pool, table)]).toEqual([
      1200, 10,
    ]);
  },
);

test('a role that cannot create the index still removes expired rows, in short statements', async () => {
  const admin = pgPool(server.url);
  await createReleased(admin, 'owned');
  await admin.query('CREATE ROLE app LOGIN; GRANT SELECT, INSERT, UPDATE, DELETE ON owned TO app');
  await addRows(admin, 'owned', 1200, 1);
  await addRows(admin, 'owned', 9, LATER);
  const pool = pgPool(server.url.replace('postgres@', 'app@'));
  const query = vi.spyOn(pool, 'query');
  expect(await sweepExpired(pool, { table: 'owned' })).toBe(1200);
  expect(
    Math.max(...query.mock.settledResults.map(({ value }) => value.rowCount ?? 0)),
  ).toBeLessThanOrEqual(500);

  await addRows(admin, 'owned', 600, 1);
  await postgresAdapter(pool, 'k', { table: 'owned', ttl: 3600 }).read();
  await until(async () => (await countRows(admin, 'owned')) === 9);
  expect(await countIndexes(admin, 'owned')).toBe(1);
});

test('sweepExpired repairs an index whose build was interrupted', async () => {
  const pool = pgPool(server.url);
  await postgresAdapter(pool, 'k', { table: 'broken' }).write(1);
  await pool.query(
    "UPDATE pg_index SET indisvalid = false WHERE indexrelid = 'expires_broken'::regclass",
  );
  await sweepExpired(pool, { table: 'broken' });
  expect(await countIndexes(pool, 'broken')).toBe(2);
});

test('sweep: false leaves expired rows in the table', async () => {
  const pool = pgPool(server.url);
  for (const [table, sweep] of [
    ['unswept', false],
    ['swept', true],
  ]) {
    await createReleased(pool, table);
    await addRows(pool, table, 3, 1);
    await postgresAdapter(pool, 'k', { table, ttl: 60, sweep }).read();
  }
  await until(async () => (await countRows(pool, 'swept')) === 0);
  expect(await countRows(pool, 'unswept')).toBe(3);
});

test("both releases' rows open whole after the table is indexed and swept", async () => {
  const pool = pgPool(server.url);
  await createReleased(pool, 'old');
  const samples = Object.entries(stored).flatMap(([name, sample]) => [
    [name, sample],
    [`expires/${name}`, sample],
  ]);
  for (const name of [...samples.map(([name]) => name), 'expires/expired']) {
    const text = readFileSync(new URL(`../released/samples/${name}.json`, import.meta.url), 'utf8');
    await pool.query('INSERT INTO old VALUES ($1, $2)', [name, text]);
  }
  expect(await sweepExpired(pool, { table: 'old' })).toBe(1);
  for (const [name, { options, state }] of samples) {
    const adapter = postgresAdapter(pool, name, { table: 'old' });
    expect(await counter({ ...options, initial: 'unread', adapter }).get()).toStrictEqual(state);
  }
});
