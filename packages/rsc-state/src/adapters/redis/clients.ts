import { errors } from '../../messages.ts';

/** A client of `redis`, `ioredis` or `@upstash/redis`. */
export interface RedisClient {
  get(key: string): Promise<unknown>;
  eval(script: string, ...args: never[]): Promise<unknown>;
}

/** One interface for the commands that each client library calls differently. */
export interface Commands {
  get(key: string): Promise<unknown>;
  eval(script: string, keys: string[], args: string[]): Promise<unknown>;
  /** What the client puts before every key. */
  keyPrefix: string;
}

interface AnyClient {
  options?: { keyPrefix?: unknown; legacyMode?: boolean };
  /** The options of node-redis's clusters and pools. */
  _options?: { keyPrefix?: unknown };
  v4?: AnyClient;
  get(key: string): Promise<unknown>;
  eval(...args: unknown[]): Promise<unknown>;
  sendCommand(firstKey: string, isReadOnly: boolean, args: string[]): Promise<unknown>;
  subscribe(channel: string, listener?: () => void): Promise<unknown>;
  on(event: string, listener: (argument: unknown) => void): unknown;
}

export const isIoredis = (client: object): boolean => 'defineCommand' in client;
export const isUpstash = (client: object): boolean => 'createScript' in client;
const isCluster4 = (client: object): boolean =>
  'getSlotMaster' in client && !('withTypeMapping' in client);

/** In node-redis 4's `legacyMode` the client's own methods take callbacks. */
const withPromises = (client: AnyClient): AnyClient =>
  client.options?.legacyMode ? client.v4! : client;

// Upstash parses any reply that is JSON, which loses the exact text. Prefixing a letter prevents
// that.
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
    // Its `eval` picks a node at random (node-redis issue 2811, fixed in version 5).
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
