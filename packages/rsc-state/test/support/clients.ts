import { Redis as Upstash } from '@upstash/redis';
import * as ioredis6 from 'ioredis';
import * as ioredis5 from 'ioredis5';
import { Client, Pool } from 'pg';
import postgres from 'postgres';
import * as redis6 from 'redis';
import * as redis4 from 'redis4';
import * as redis5 from 'redis5';
import { postgresAdapter } from 'rsc-state/postgres';
import { redisAdapter } from 'rsc-state/redis';
import { onTestFinished } from 'vitest';

const ignore = () => {};

/**
 * Closes the client after the test. Also listens for its errors, which would otherwise end the
 * process when a server crashes.
 */
function track(client, close) {
  onTestFinished(() => (async () => close(client))().catch(ignore));
  client.on?.('error', ignore);
  return client;
}

async function connected(client) {
  await track(client, () => (client.destroy ? client.destroy() : client.disconnect())).connect();
  return client;
}
const disconnect = (client) => client.disconnect();

const redis = {
  adapter: redisAdapter,
  getText: (client, key) => client.get(key),
  setText: (client, key, text) => client.set(key, text),
  clear: (client) => client.del('counter'),
};
const nodeRedis = (library, options) => ({
  ...redis,
  connect: (url) => connected(library.createClient({ url, ...options })),
});
const ioredis = (library) => ({
  ...redis,
  resends: true,
  connect: (url) => track(new library.Redis(url), disconnect),
});
const nodeRedisCluster = (library, options) => ({
  ...redis,
  connect: (url) =>
    connected(
      library.createCluster({ rootNodes: [{ url: url.replace('cluster', 'redis') }], ...options }),
    ),
});
const ioredisCluster = (library, options) => ({
  ...redis,
  resends: true,
  connect: (url) =>
    track(
      new library.Cluster([{ host: '127.0.0.1', port: +new URL(url).port }], options),
      disconnect,
    ),
});

export const pgPool = (url, options) =>
  track(new Pool({ connectionString: url, ...options }), (pool) => pool.end());
export const pgClient = (url) => track(new Client(url), (client) => client.end()).connect();

const sql = (query) => ({
  adapter: postgresAdapter,
  getText: async (client, key) =>
    (await query(client, 'SELECT value FROM rsc_state WHERE key = $1', [key]))[0]?.value ?? null,
  setText: (client, key, text) =>
    query(
      client,
      'INSERT INTO rsc_state VALUES ($1, $2) ON CONFLICT (key) DO UPDATE SET value = $2',
      [key, text],
    ),
  // The writers then also race to make the table.
  clear: (client) => query(client, 'DROP TABLE IF EXISTS rsc_state'),
});

/** The clients for each server. The slow tests use only the first client of each. */
export const clients = {
  Redis: {
    'redis 6': nodeRedis(redis6),
    'redis 5': nodeRedis(redis5),
    'redis 4': nodeRedis(redis4),
    'redis 4 in legacyMode': {
      ...nodeRedis(redis4, { legacyMode: true }),
      getText: (client, key) => client.v4.get(key),
      setText: (client, key, text) => client.v4.set(key, text),
    },
    'ioredis 6': ioredis(ioredis6),
    'ioredis 5': ioredis(ioredis5),
  },
  'Redis Cluster': {
    'ioredis 6': ioredisCluster(ioredis6),
    'ioredis 5 with a keyPrefix': ioredisCluster(ioredis5, { keyPrefix: 'app:' }),
    'redis 6 with a keyPrefix': nodeRedisCluster(redis6, { keyPrefix: 'app:' }),
    'redis 5': nodeRedisCluster(redis5),
    'redis 4': nodeRedisCluster(redis4),
  },
  Upstash: {
    '@upstash/redis': {
      ...redis,
      resends: true,
      subscriber: null,
      connect: (url) => new Upstash({ url, token: 'test', enableTelemetry: false }),
      getText: (client, key) =>
        client
          .eval("local text = redis.call('GET', KEYS[1]) return text and '=' .. text", [key], [])
          .then((text) => text?.slice(1) ?? null),
    },
  },
  PostgreSQL: {
    pg: {
      ...sql(async (client, text, values) => (await client.query(text, values)).rows),
      connect: pgPool,
      subscriber: pgClient,
    },
    'postgres.js': {
      ...sql((client, text, values) => client.unsafe(text, values)),
      connect: (url) =>
        track(postgres(url, { onnotice: ignore }), (client) => client.end({ timeout: 0 })),
    },
  },
};
