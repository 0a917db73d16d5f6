import { warnings } from '../../messages.ts';
import { createSchedule } from '../common/schedule.ts';
import type { Schedule } from '../common/schedule.ts';
import { queryOf } from './clients.ts';
import type { PostgresClient, PostgresJs, Query } from './clients.ts';
import { deleteExpired, inspect } from './expiry.ts';
import { SERIALIZATION_FAILURE, UNDEFINED_TABLE, codeOf, quoteTable } from './sql.ts';

/**
 * Delays a sweep until the request that triggered it is over, in case they share the only
 * connection.
 */
const START_DELAY_MS = 1000;
const PAUSE_MS = 50;

interface Sweeps {
  isDue: Schedule;
  running: Set<string>;
  /** The large tables with no index that this client has warned about. */
  unindexed: Set<string>;
}

const sweepsByClient = new WeakMap<object, Sweeps>();

/** Waits without keeping the process alive. On some edge runtimes a timer is only a number. */
const idle = (ms: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, ms).unref?.());

async function sweep(query: Query, table: string, { unindexed }: Sweeps): Promise<void> {
  await idle(START_DELAY_MS);
  const layout = await inspect(query, table);
  if (!layout) return;
  // Skip the first sweep of a large table with no index. Otherwise every short-lived process would
  // scan the whole table.
  if (!layout.isIndexed && !layout.isSmall && !unindexed.has(table)) {
    unindexed.add(table);
    console.warn(warnings.noExpiryIndex(quoteTable(table)));
    return;
  }
  const batches = deleteExpired(query, table, layout);
  while (!(await batches.next()).done) await idle(PAUSE_MS);
}

/** Removes the table's expired rows in the background, if that is due. */
export async function sweepIfDue(
  client: PostgresClient | PostgresJs,
  table: string,
  ttlMs: number,
): Promise<void> {
  if (!sweepsByClient.has(client)) {
    const isDue = createSchedule();
    sweepsByClient.set(client, { isDue, running: new Set(), unindexed: new Set() });
  }
  const sweeps = sweepsByClient.get(client)!;
  if (sweeps.running.has(table) || !sweeps.isDue(table, ttlMs)) return;
  sweeps.running.add(table);
  try {
    await sweep(queryOf(client), table, sweeps);
  } catch (error) {
    // Throw only errors from the server, which are the ones with a severity. Other errors may mean
    // that the app has closed its client, and requests report a lost connection themselves.
    const isFromServer = 'severity' in Object(error);
    if (isFromServer && ![UNDEFINED_TABLE, SERIALIZATION_FAILURE].includes(codeOf(error))) {
      throw error;
    }
  } finally {
    sweeps.running.delete(table);
  }
}
