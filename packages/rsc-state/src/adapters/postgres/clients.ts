import { causes, errors } from '../../messages.ts';
import { hasMethods } from '../../options.ts';
import { withTimeout } from '../common/timing.ts';

/** A `Pool` or `Client` of `pg`. */
export interface PostgresClient {
  /** Runs one SQL statement with its parameters. */
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
}

/** A `Client` of `pg`. */
export interface PostgresSubscriber extends PostgresClient {
  on(
    event: 'notification',
    listener: (notice: { channel: string; payload?: string }) => void,
  ): unknown;
}

/** The `sql` function of postgres.js. */
export interface PostgresJs {
  unsafe(text: string, values?: never[]): PromiseLike<readonly unknown[]>;
  listen(
    channel: string,
    onNotice: (payload: string) => void,
    onListen?: () => void,
    onError?: (error: Error) => void,
  ): unknown;
}

/**
 * Runs a query and returns each row as an array, because a client may be configured to rename
 * columns.
 */
export type Query = (text: string, values?: unknown[]) => Promise<unknown[][]>;

export const CHANNEL = 'rsc_state';
const TEST_NOTICE_MS = 5000;

const isPostgresJs = (client: object): client is PostgresJs => hasMethods(client, 'unsafe');

export function queryOf(client: PostgresClient | PostgresJs): Query {
  return async (text, values = []) => {
    const rows = isPostgresJs(client)
      ? await client.unsafe(text, values as never[])
      : (await client.query(text, values)).rows;
    return Array.from(rows, (row) => Object.values(row as object));
  };
}

async function listen(
  subscriber: PostgresSubscriber | PostgresJs,
  onNotice: (payload: string | undefined) => void,
  onReconnect: () => void,
  onError: (cause: unknown) => void,
): Promise<void> {
  if (isPostgresJs(subscriber)) {
    await subscriber.listen(CHANNEL, onNotice, onReconnect, onError);
    return;
  }
  if ('totalCount' in subscriber) throw errors.unusableSubscriber('a Pool', 'a connected Client');
  await subscriber.query(`LISTEN ${CHANNEL}`);
  subscriber.on('notification', ({ channel, payload }) => {
    if (channel === CHANNEL) onNotice(payload);
  });
  const events = subscriber as unknown as {
    on(event: string, listener: (cause?: unknown) => void): void;
  };
  // `pg` 8.23.1 never reconnects a Client, and may emit several errors when the connection is lost.
  // Report only the first.
  let isLost = false;
  events.on('error', (cause) => {
    if (!isLost) onError(cause);
    isLost = true;
  });
}

export async function watchKey(
  subscriber: PostgresSubscriber | PostgresJs,
  query: Query,
  key: string,
  listener: () => void,
  onError: (cause: unknown) => void,
): Promise<void> {
  const token = `rsc-state:test:${crypto.randomUUID()}`;
  let onToken: () => void;
  const heard = new Promise<void>((resolve) => (onToken = resolve));
  function onNotice(payload: string | undefined): void {
    if (payload === key) listener();
    if (payload === token) onToken();
  }
  await listen(subscriber, onNotice, listener, onError);

  // Send a test notification. Through PgBouncer in transaction mode, LISTEN succeeds but no
  // notification ever arrives, because the pooler then hands that connection to another client.
  query(`SELECT pg_notify('${CHANNEL}', $1)`, [token])
    .then(() => withTimeout(TEST_NOTICE_MS, heard).catch(() => onError(causes.noNotice())))
    .catch(onError);
}
