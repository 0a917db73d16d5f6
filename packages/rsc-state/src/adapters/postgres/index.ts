import { checkOptions, checkValue, postgresOptions, rules } from '../../options.ts';
import type { StorageAdapter } from '../../types.ts';
import { createAdapter } from '../common/backend.ts';
import type { Watch } from '../common/backend.ts';
import { createSchedule } from '../common/schedule.ts';
import type { Schedule } from '../common/schedule.ts';
import { resolveTimeout, ttlInMs } from '../common/timing.ts';
import { queryOf, watchKey } from './clients.ts';
import type { PostgresClient, PostgresJs, PostgresSubscriber } from './clients.ts';
import { openTable } from './table.ts';

export type { PostgresClient };

export interface PostgresOptions {
  /** Milliseconds from a call until it fails, or 0 for no limit. Default 5,000. */
  timeout?: number;
  /** `name` or `schema.name`, made by the first write if it is missing. Default `rsc_state`. */
  table?: string;
  /** A `Client` (not a pool) or `sql`, on which to hear of changes, so that `read()` follows other servers. */
  subscriber?: PostgresSubscriber | PostgresJs;
  /** Seconds after the last write at which the state expires. By default it never does. */
  ttl?: number;
}

const schedules = new WeakMap<object, Schedule>();

function isSweepDue(client: object, table: string, ttlMs: number): boolean {
  if (!schedules.has(client)) schedules.set(client, createSchedule());
  return schedules.get(client)!(table, ttlMs);
}

/** Keeps the state in one row of a table, through your own client. */
export function postgresAdapter<T>(
  client: PostgresClient | PostgresJs,
  key: string,
  options: PostgresOptions = {},
): StorageAdapter<T> {
  checkValue('postgresAdapter', 'client', client, rules.postgresClient);
  checkValue('postgresAdapter', 'key', key, rules.name);
  const { subscriber, ...checked } = checkOptions('postgresAdapter', options, postgresOptions);
  const query = queryOf(client);
  const table = openTable(query, checked.table ?? 'rsc_state');
  const ttlMs = ttlInMs(checked.ttl);

  async function sweep(): Promise<void> {
    if (isSweepDue(client, table.name, ttlMs!)) await table.removeExpired();
  }
  const watch: Watch | undefined =
    subscriber && ((listener, onError) => watchKey(subscriber, query, key, listener, onError));

  return createAdapter({
    place: `the row ${JSON.stringify(key)} of the PostgreSQL table ${table.name}`,
    get: () => table.get(key),
    swap: (expected, next) => table.swap(key, expected, next),
    watch,
    timeout: resolveTimeout(checked.timeout),
    expiry: ttlMs ? { ttlMs, sweep } : undefined,
  });
}
