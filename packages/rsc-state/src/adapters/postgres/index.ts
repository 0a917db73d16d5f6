import { errors } from '../../messages.ts';
import { checkOptions, checkValue, postgresOptions, rules, sweepOptions } from '../../options.ts';
import { idOf } from '../../shared.ts';
import type { StorageAdapter } from '../../types.ts';
import { createAdapter } from '../common/backend.ts';
import type { Watch } from '../common/backend.ts';
import { resolveTimeout, ttlInMs } from '../common/timing.ts';
import { queryOf, watchKey } from './clients.ts';
import type { PostgresClient, PostgresJs, PostgresSubscriber } from './clients.ts';
import { buildIndex, deleteExpired, inspect } from './expiry.ts';
import { quoteTable } from './sql.ts';
import { sweepIfDue } from './sweep.ts';
import { openTable } from './table.ts';

export type { PostgresClient };

/** The options of `postgresAdapter`. */
export interface PostgresOptions {
  /** How many milliseconds a call may take before it rejects, or 0 for no limit. Default 5,000. */
  timeout?: number;
  /**
   * The table, as `name` or `schema.name`. The first write creates it if it is missing. Default
   * `rsc_state`.
   */
  table?: string;
  /**
   * A `Client` (not a pool) or `sql` that listens for changes, so that `read()` sees writes from
   * other servers.
   */
  subscriber?: PostgresSubscriber | PostgresJs;
  /** Seconds after the last write at which the state expires. By default it never does. */
  ttl?: number;
  /**
   * If false, this process does not remove expired rows in the background, and you should call
   * `sweepExpired` instead. It has no effect without `ttl`. Default true.
   */
  sweep?: boolean;
}

const DEFAULT_TABLE = 'rsc_state';

/**
 * Returns an adapter that stores the state in one row of a table, using your own client. Throws
 * `INVALID_CONFIG` for an invalid argument. If PostgreSQL fails or times out, the store's calls
 * reject with `BACKEND`.
 *
 * @example
 * ```js
 * import { createServerStore } from 'rsc-state';
 * import { postgresAdapter } from 'rsc-state/postgres';
 *
 * const cart = createServerStore({
 *   storage: 'user',
 *   initial: { items: [] },
 *   id: () => currentUserId(),
 *   adapter: (id) => postgresAdapter(pool, `cart:${id}`, { ttl: 86_400 }),
 * });
 * await cart.for('ada').set({ items: ['tea'] });
 * console.log(await cart.for('ada').get());
 * // { items: [ 'tea' ] }
 * ```
 */
export function postgresAdapter<T>(
  client: PostgresClient | PostgresJs,
  key: string,
  options: PostgresOptions = {},
): StorageAdapter<T> {
  checkValue('postgresAdapter', 'client', client, rules.postgresClient);
  checkValue('postgresAdapter', 'key', key, rules.name);
  const { subscriber, ...checked } = checkOptions('postgresAdapter', options, postgresOptions);
  const query = queryOf(client);
  const tableName = checked.table ?? DEFAULT_TABLE;
  const table = openTable(query, tableName);
  const ttlMs = ttlInMs(checked.ttl);

  const sweep = checked.sweep === false ? undefined : () => sweepIfDue(client, tableName, ttlMs!);
  const watch: Watch | undefined =
    subscriber && ((listener, onError) => watchKey(subscriber, query, key, listener, onError));

  return createAdapter({
    place: `the row ${JSON.stringify(key)} of the PostgreSQL table ${table.name}`,
    settings: [idOf(client)],
    get: () => table.get(key),
    swap: (expected, next) => table.swap(key, expected, next),
    watch,
    timeout: resolveTimeout(checked.timeout),
    expiry: ttlMs ? { ttlMs, sweep } : undefined,
  });
}

/**
 * Deletes a table's expired rows in batches, and resolves to the number that it deleted. Run it
 * from cron. If the table has no expiry index and the role may create one, it builds the index
 * first, without blocking writes. Rejects with `BACKEND` if a query fails.
 *
 * @example
 * ```js
 * import { sweepExpired } from 'rsc-state/postgres';
 *
 * const removed = await sweepExpired(pool, { table: 'carts' });
 * console.log(`Removed ${removed} expired carts`);
 * // Removed 2 expired carts
 * ```
 */
export async function sweepExpired(
  client: PostgresClient | PostgresJs,
  options: Pick<PostgresOptions, 'table'> = {},
): Promise<number> {
  checkValue('sweepExpired', 'client', client, rules.postgresClient);
  const { table = DEFAULT_TABLE } = checkOptions('sweepExpired', options, sweepOptions);
  const query = queryOf(client);
  try {
    const found = await inspect(query, table);
    if (found && !found.isIndexed) await buildIndex(query, table, found);
    const layout = await inspect(query, table);
    let removed = 0;
    if (layout) for await (const count of deleteExpired(query, table, layout)) removed += count;
    return removed;
  } catch (cause) {
    throw errors.backend(`the PostgreSQL table ${quoteTable(table)}`, cause);
  }
}
