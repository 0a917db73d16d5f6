import { errors } from '../../messages.ts';
import { checkOptions, checkValue, redisOptions, rules } from '../../options.ts';
import { idOf } from '../../shared.ts';
import type { StorageAdapter } from '../../types.ts';
import { createAdapter } from '../common/backend.ts';
import type { Watch } from '../common/backend.ts';
import { decodeText } from '../common/text.ts';
import { resolveTimeout, ttlInMs } from '../common/timing.ts';
import { commandsOf, watchChannel } from './clients.ts';
import type { RedisClient } from './clients.ts';
import { receiptKey } from './receipt.ts';
import { confirmedEval } from './replicas.ts';

export type { RedisClient };

/** The options of `redisAdapter`. */
export interface RedisOptions {
  /** How many milliseconds a call may take before it rejects, or 0 for no limit. Default 5,000. */
  timeout?: number;
  /**
   * A second connection that listens for changes, so that `read()` sees writes from other servers.
   */
  subscriber?: RedisClient;
  /** Seconds after the last write at which the state expires. By default it never does. */
  ttl?: number;
  /**
   * A write resolves only after this many replicas have it, so that it survives a failover. If too
   * few confirm it, it rejects with `BACKEND`, and may still have been stored. Default 0.
   */
  replicas?: number;
}

/**
 * A receipt must outlive the call that waits for its write, so it lasts this much longer than the
 * timeout. With no timeout, it lasts an hour.
 */
const RECEIPT_MARGIN_MS = 10_000;
const UNLIMITED_RECEIPT_MS = 3_600_000;

// Stores the text if the key still has the expected value.
//
// Each write also sets a short-lived key, its receipt. ioredis 5 and 6 resend a command if the
// connection breaks before its reply. Without the receipt, the second run would look like a
// conflict, and the reducer would be applied again. The second run sets the receipt again, so that
// a WAIT on the new connection has a write to wait for.
//
// PUBLISH uses `pcall`, because an ACL that forbids it must not fail a write that is already
// stored.
const SWAP = `
local key, receipt = KEYS[1], KEYS[2]
local expected, text, channel, ttl, receiptTtl = ARGV[1], ARGV[2], ARGV[3], ARGV[4], ARGV[5]
if not redis.call('GET', receipt) then
  if (redis.call('GET', key) or '') ~= expected then return 0 end
  if text == '' then redis.call('DEL', key)
  elseif ttl == '' then redis.call('SET', key, text)
  else redis.call('SET', key, text, 'PX', ttl) end
end
redis.call('SET', receipt, '1', 'PX', receiptTtl)
redis.pcall('PUBLISH', channel, '')
return 1`;

/**
 * Returns an adapter that stores the state under one Redis key, using your own client. Throws
 * `INVALID_CONFIG` for an invalid argument. If Redis fails or times out, the store's calls reject
 * with `BACKEND`.
 *
 * @example
 * ```js
 * import { createServerStore } from 'rsc-state';
 * import { redisAdapter } from 'rsc-state/redis';
 *
 * const cart = createServerStore({
 *   storage: 'user',
 *   initial: { items: [] },
 *   id: () => currentUserId(),
 *   adapter: (id) => redisAdapter(client, `cart:${id}`, { ttl: 86_400 }),
 * });
 * await cart.for('ada').set({ items: ['tea'] });
 * console.log(await cart.for('ada').get());
 * // { items: [ 'tea' ] }
 * ```
 */
export function redisAdapter<T>(
  client: RedisClient,
  key: string,
  options: RedisOptions = {},
): StorageAdapter<T> {
  checkValue('redisAdapter', 'client', client, rules.redisClient);
  checkValue('redisAdapter', 'key', key, rules.name);
  const { subscriber, ttl, replicas, ...checked } = checkOptions(
    'redisAdapter',
    options,
    redisOptions,
  );
  const timeout = resolveTimeout(checked.timeout);
  const receiptMs =
    timeout === Infinity ? UNLIMITED_RECEIPT_MS : Math.ceil(timeout) + RECEIPT_MARGIN_MS;
  const commands = commandsOf(client);
  const run = replicas ? confirmedEval(client, replicas, timeout) : commands.eval;
  const channel = `rsc-state:${key}`;
  const place = `the Redis key ${JSON.stringify(key)}`;

  async function get(): Promise<string | null> {
    const reply = await commands.get(key);
    if (reply === null || typeof reply === 'string') return reply;
    if (reply instanceof Uint8Array) return decodeText(reply, place);
    throw errors.unreadableReply(place, reply);
  }

  async function swap(expected: string | null, next: string | null): Promise<boolean> {
    const keys = [key, receiptKey(key, commands.keyPrefix)];
    const args = [expected ?? '', next ?? '', channel, `${ttlInMs(ttl) ?? ''}`, `${receiptMs}`];
    return Number(await run(SWAP, keys, args)) === 1;
  }

  const watch: Watch | undefined =
    subscriber && ((listener, onError) => watchChannel(subscriber, channel, listener, onError));
  return createAdapter({
    place,
    settings: [idOf(client), ttl, replicas],
    get,
    swap,
    watch,
    timeout,
  });
}
