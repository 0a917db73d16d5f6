import type { StorageAdapter } from '../types.ts';
import { DEFAULT_TIMEOUT, createAdapter, expectKey } from './backend.ts';

/** A `Pool` or `Client` of `pg`. */
export interface PostgresClient {
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
}

export interface PostgresOptions {
  /** Milliseconds to wait for the server. Default 5,000. */
  timeout?: number;
  /** `name` or `schema.name`, made by the first write if it is missing. Default `rsc_state`. */
  table?: string;
  /** A `Client`, not a pool, on which to hear of changes, so that `read()` follows other servers. */
  subscriber?: PostgresClient & {
    on(
      event: 'notification',
      listener: (notice: { channel: string; payload?: string }) => void,
    ): unknown;
  };
}

const CHANNEL = 'rsc_state';
const UNDEFINED_TABLE = '42P01';
/** How a lost race shows under a stricter isolation level, or when two servers make the table. */
const LOST_RACE = ['40001', '23505', '42P07', '42710'];

const codeOf = (error: unknown): string => (error as { code: string } | undefined)?.code ?? '';

/** Keeps the state in one row of a table, through your own client. */
export function postgresAdapter<T>(
  client: PostgresClient,
  key: string,
  { table = 'rsc_state', subscriber, timeout = DEFAULT_TIMEOUT }: PostgresOptions = {},
): StorageAdapter<T> {
  expectKey(client && key, 'postgresAdapter(client, key)');
  const name = table
    .split('.')
    .map((part) => `"${part.replaceAll('"', '""')}"`)
    .join('.');
  const announce = (change: string): string =>
    `WITH changed AS (${change} RETURNING key) SELECT pg_notify('${CHANNEL}', key) FROM changed`;
  const insert = announce(
    `INSERT INTO ${name} (key, value) VALUES ($1, $2) ON CONFLICT DO NOTHING`,
  );
  const update = announce(`UPDATE ${name} SET value = $2 WHERE key = $1 AND value = $3`);
  // Not jsonb, which reorders keys and refuses the NUL character.
  const create = `CREATE TABLE IF NOT EXISTS ${name} (key text PRIMARY KEY, value text NOT NULL)`;

  async function get(): Promise<string | null> {
    try {
      const { rows } = await client.query(`SELECT value FROM ${name} WHERE key = $1`, [key]);
      return (rows[0] as { value: string } | undefined)?.value ?? null;
    } catch (error) {
      if (codeOf(error) === UNDEFINED_TABLE) return null;
      throw error;
    }
  }

  async function swap(expected: string | null, next: string): Promise<boolean> {
    const change = (): Promise<{ rows: unknown[] }> =>
      expected === null
        ? client.query(insert, [key, next])
        : client.query(update, [key, next, expected]);
    try {
      const { rows } = await change().catch((error) => {
        if (codeOf(error) !== UNDEFINED_TABLE) throw error;
        return client.query(create).then(change);
      });
      return rows.length > 0;
    } catch (error) {
      if (LOST_RACE.includes(codeOf(error))) return false;
      throw error;
    }
  }

  async function watch(listener: () => void): Promise<void> {
    await subscriber!.query(`LISTEN ${CHANNEL}`);
    subscriber!.on('notification', ({ channel, payload }) => {
      if (channel === CHANNEL && payload === key) listener();
    });
  }

  const place = `the row ${JSON.stringify(key)} of the PostgreSQL table ${name}`;
  return createAdapter({ place, get, swap, watch: subscriber && watch }, timeout);
}
