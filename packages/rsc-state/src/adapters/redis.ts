import type { StorageAdapter } from '../types.ts';
import { DEFAULT_TIMEOUT, createAdapter, expectKey } from './backend.ts';

/** A client of `redis` or `ioredis`. */
export interface RedisClient {
  get(key: string): Promise<unknown>;
  eval(script: string, ...args: never[]): Promise<unknown>;
}

export interface RedisOptions {
  /** Milliseconds to wait for the server. Default 5,000. */
  timeout?: number;
  /** A second connection, on which to hear of changes, so that `read()` follows other servers. */
  subscriber?: RedisClient;
}

interface Commands {
  eval(...args: unknown[]): Promise<unknown>;
  subscribe(channel: string, listener?: () => void): Promise<unknown>;
  on(event: string, listener: (channel: string) => void): unknown;
}

// `pcall`, since an ACL that forbids the notice must not fail a write that is already made.
const SWAP = `
if redis.call('GET', KEYS[1]) ~= (ARGV[1] ~= '' and ARGV[1]) then return 0 end
redis.call('SET', KEYS[1], ARGV[2])
redis.pcall('PUBLISH', ARGV[3], '')
return 1`;

const isIoredis = (client: object): boolean => 'defineCommand' in client;

/** Keeps the state under one Redis key, through your own client. */
export function redisAdapter<T>(
  client: RedisClient,
  key: string,
  { subscriber, timeout = DEFAULT_TIMEOUT }: RedisOptions = {},
): StorageAdapter<T> {
  expectKey(client && key, 'redisAdapter(client, key)');
  const channel = `rsc-state:${key}`;
  const commands = client as unknown as Commands;

  async function get(): Promise<string | null> {
    const text = await client.get(key);
    return text === null ? null : String(text);
  }

  async function swap(expected: string | null, next: string): Promise<boolean> {
    const args = [expected ?? '', next, channel];
    const reply = await (isIoredis(client)
      ? commands.eval(SWAP, 1, key, ...args)
      : commands.eval(SWAP, { keys: [key], arguments: args }));
    return Number(reply) === 1;
  }

  async function watch(listener: () => void): Promise<void> {
    const connection = subscriber as unknown as Commands;
    if (isIoredis(connection)) {
      await connection.subscribe(channel);
      connection.on('message', (from) => from === channel && listener());
    } else await connection.subscribe(channel, listener);
    // Notices are lost while the connection is down.
    connection.on('ready', listener);
  }

  const place = `the Redis key ${JSON.stringify(key)}`;
  return createAdapter({ place, get, swap, watch: subscriber && watch }, timeout);
}
