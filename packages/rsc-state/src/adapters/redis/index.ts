import { errors } from '../../messages.ts';
import { checkOptions, checkValue, redisOptions, rules } from '../../options.ts';
import type { StorageAdapter } from '../../types.ts';
import { createAdapter } from '../common/backend.ts';
import type { Watch } from '../common/backend.ts';
import { decodeText } from '../common/text.ts';
import { resolveTimeout, ttlInMs } from '../common/timing.ts';
import { commandsOf, watchChannel } from './clients.ts';
import type { RedisClient } from './clients.ts';
import { receiptKey } from './receipt.ts';

export type { RedisClient };

export interface RedisOptions {
  /** Milliseconds from a call until it fails, or 0 for no limit. Default 5,000. */
  timeout?: number;
  /** A second connection, on which to hear of changes, so that `read()` follows other servers. */
  subscriber?: RedisClient;
  /** Seconds after the last write at which the state expires. By default it never does. */
  ttl?: number;
}

/** A receipt must outlive the call that waits for its write. With no timeout, an hour has to do. */
const RECEIPT_MARGIN_MS = 10_000;
const UNLIMITED_RECEIPT_MS = 3_600_000;

// Clients resend a command whose reply was lost. Without the receipt, the second run would look
// like a conflict, and the reducer would be applied again.
// `pcall`, since an ACL that forbids the notice must not fail a write that is already made.
const SWAP = `
local key, receipt = KEYS[1], KEYS[2]
local expected, text, channel, ttl, receiptTtl = ARGV[1], ARGV[2], ARGV[3], ARGV[4], ARGV[5]
if redis.call('GET', receipt) then return 1 end
if (redis.call('GET', key) or '') ~= expected then return 0 end
if ttl == '' then redis.call('SET', key, text) else redis.call('SET', key, text, 'PX', ttl) end
redis.call('SET', receipt, '1', 'PX', receiptTtl)
redis.pcall('PUBLISH', channel, '')
return 1`;

/** Keeps the state under one Redis key, through your own client. */
export function redisAdapter<T>(
  client: RedisClient,
  key: string,
  options: RedisOptions = {},
): StorageAdapter<T> {
  checkValue('redisAdapter', 'client', client, rules.redisClient);
  checkValue('redisAdapter', 'key', key, rules.name);
  const { subscriber, ttl, ...checked } = checkOptions('redisAdapter', options, redisOptions);
  const timeout = resolveTimeout(checked.timeout);
  const receiptMs =
    timeout === Infinity ? UNLIMITED_RECEIPT_MS : Math.ceil(timeout) + RECEIPT_MARGIN_MS;
  const commands = commandsOf(client);
  const channel = `rsc-state:${key}`;
  const place = `the Redis key ${JSON.stringify(key)}`;

  async function get(): Promise<string | null> {
    const reply = await commands.get(key);
    if (reply === null || typeof reply === 'string') return reply;
    if (reply instanceof Uint8Array) return decodeText(reply, place);
    throw errors.unreadableReply(place, reply);
  }

  async function swap(expected: string | null, next: string): Promise<boolean> {
    const keys = [key, receiptKey(key, commands.keyPrefix)];
    const args = [expected ?? '', next, channel, `${ttlInMs(ttl) ?? ''}`, `${receiptMs}`];
    return Number(await commands.eval(SWAP, keys, args)) === 1;
  }

  const watch: Watch | undefined =
    subscriber && ((listener, onError) => watchChannel(subscriber, channel, listener, onError));
  return createAdapter({ place, get, swap, watch, timeout });
}
