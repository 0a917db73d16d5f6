import { errors } from '../../messages.ts';

/** A client of `redis`, `ioredis` or `@upstash/redis`. */
export interface RedisClient {
  /** Resolves to the key's value, or to null if there is none. */
  get(key: string): Promise<unknown>;
  /** Runs a Lua script. The other arguments differ between the libraries. */
  eval(script: string, ...args: never[]): Promise<unknown>;
}

/** One interface for the commands that each client library calls differently. */
export interface Commands {
  get(key: string): Promise<unknown>;
  eval(script: string, keys: string[], args: string[]): Promise<unknown>;
  /** The client's `keyPrefix` option, which it adds to every key. */
  keyPrefix: string;
}

interface AnyClient {
  options?: { keyPrefix?: unknown; legacyMode?: boolean };
  /**
   * Private to node-redis 6.4.0, whose cluster client has no public `options`. It is read only for
   * `createCluster({ keyPrefix })`, and can go once that client exposes its options.
   */
  _options?: { keyPrefix?: unknown };
  v4?: AnyClient;
  get(key: string): Promise<unknown>;
  eval(...args: unknown[]): Promise<unknown>;
  sendCommand(firstKey: string, isReadOnly: boolean, args: string[]): Promise<unknown>;
  subscribe(channel: string, listener?: () => void): Promise<unknown>;
  on(event: string, listener: (argument: unknown) => void): unknown;
}

// The libraries do not identify themselves, so each is recognised by a method that only it has.
// This was checked with ioredis 5.11.1 and 6.2.0, redis 4.7.1, 5.12.5 and 6.4.0, and @upstash/redis
// 1.41.1.
export const isIoredis = (client: object): boolean => 'defineCommand' in client;
export const isUpstash = (client: object): boolean => 'createScript' in client;
const isCluster4 = (client: object): boolean =>
  'getSlotMaster' in client && !('withTypeMapping' in client);

/**
 * With `createClient({ legacyMode: true })` in node-redis 4, the client's own methods take
 * callbacks, and `v4` has the ones that return promises. This can go with support for version 4.
 */
const withPromises = (client: AnyClient): AnyClient =>
  client.options?.legacyMode ? client.v4! : client;

// By default, @upstash/redis 1.41.1 parses any reply that is valid JSON, as all stored state is. A
// write needs the exact text, so this script adds a letter in front to prevent the parsing. It can
// go if the client ever lets a single call turn parsing off.
const GET_AS_TEXT = `local text = redis.call('GET', KEYS[1]) return text and 't' .. text`;

export function commandsOf(given: RedisClient): Commands {
  const client = withPromises(given as unknown as AnyClient);
  const keyPrefix = String((client.options ?? client._options)?.keyPrefix ?? '');
  const get = (key: string): Promise<unknown> => client.get(key);

  if (isIoredis(client)) {
    return {
      keyPrefix,
      get,
      eval: (script, keys, args) => client.eval(script, keys.length, ...keys, ...args),
    };
  }
  if (isUpstash(client)) {
    return {
      keyPrefix,
      async get(key) {
        const reply = await client.eval(GET_AS_TEXT, [key], []);
        return typeof reply === 'string' ? reply.slice(1) : reply;
      },
      eval: (script, keys, args) => client.eval(script, keys, args),
    };
  }
  if (isCluster4(client)) {
    // In node-redis 4.7.1, a cluster's `eval` is sent to the wrong node, and fails with MOVED:
    // https://github.com/redis/node-redis/issues/2811. Version 5.12.5 routes it correctly, so this
    // can go with support for version 4.
    return {
      keyPrefix,
      get,
      eval: (script, keys, args) =>
        client.sendCommand(keys[0]!, false, ['EVAL', script, `${keys.length}`, ...keys, ...args]),
    };
  }
  return {
    keyPrefix,
    get,
    eval: (script, keys, args) => client.eval(script, { keys, arguments: args }),
  };
}

export async function watchChannel(
  subscriber: RedisClient,
  channel: string,
  listener: () => void,
  onError: (cause: unknown) => void,
): Promise<void> {
  const client = subscriber as unknown as AnyClient;
  if (isUpstash(client)) {
    throw errors.unusableSubscriber('an HTTP client', 'a redis or ioredis client');
  }
  if (isIoredis(client)) {
    await client.subscribe(channel);
    client.on('message', (from) => from === channel && listener());
  } else {
    await withPromises(client).subscribe(channel, listener);
  }

  // A client emits an error on each attempt to reconnect. Report only one for each outage.
  let isDown = false;
  client.on('error', (cause) => {
    if (!isDown) onError(cause);
    isDown = true;
  });
  client.on('ready', () => {
    isDown = false;
    // Reload, because notifications were lost while the connection was down.
    listener();
  });
}
