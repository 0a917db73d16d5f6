import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { createSentinel } from 'redis';
import { postgresAdapter } from 'rsc-state/postgres';
import { redisAdapter } from 'rsc-state/redis';
import { expect, onTestFinished, test } from 'vitest';
import { clients, pgPool } from '../support/clients.ts';
import { coded, counter, increment } from '../support/helpers.ts';
import { startProxy } from '../support/proxy.ts';
import {
  redisCli,
  startPostgresPair,
  startRedisPair,
  startSentinel,
  until,
} from '../support/replication.ts';

const ignore = () => {};
const carts = (adapter) => counter({ storage: 'user', id() {}, initial: [], adapter });

/** Ten users each append every 100 ms. `finish` compares what resolved with what survived. */
function startShoppers(name, adapter) {
  const cart = carts(adapter);
  const ids = Array.from({ length: 10 }, (_, user) => `${name}:${user}`);
  const shoppers = { resolved: [], rejected: [], finish };
  let isRunning = true;
  const running = ids.map(async (id) => {
    for (let n = 0; isRunning; n++) {
      const item = `${id}.${n}`;
      await cart
        .for(id)
        .update((items) => [...items, item])
        .then(
          () => shoppers.resolved.push(item),
          (error) => shoppers.rejected.push(error.code),
        );
      await sleep(100);
    }
  });

  async function finish(survivor) {
    isRunning = false;
    await Promise.all(running);
    const stored = (await Promise.all(ids.map((id) => carts(survivor).for(id).get()))).flat();
    const { resolved, rejected } = shoppers;
    const lost = resolved.filter((item) => !stored.includes(item)).length;
    console.log(`${name}: ${resolved.length} resolved, ${rejected.length} rejected, ${lost} lost`);
    expect(rejected.filter((code) => code !== 'BACKEND')).toEqual([]);
    expect(new Set(stored).size, 'Nothing is stored twice').toBe(stored.length);
    return lost;
  }
  return shoppers;
}

async function untilEachResolves(groups, count) {
  const goals = groups.map(({ resolved }) => resolved.length + count);
  await until(() => groups.every(({ resolved }, index) => resolved.length >= goals[index]));
}

test('a planned Sentinel failover loses resolved writes only without replicas', async () => {
  const { primary, replica } = await startRedisPair();
  const port = await startSentinel(primary);
  const sentinels = [{ host: '127.0.0.1', port }];
  function ioredis() {
    const client = new Redis({ name: 'shop', sentinels }).on('error', ignore);
    onTestFinished(() => client.disconnect());
    return client;
  }
  const nodeRedis = createSentinel({ name: 'shop', sentinelRootNodes: sentinels });
  await nodeRedis.on('error', ignore).connect();
  onTestFinished(() => nodeRedis.destroy());

  const groups = [
    ['ioredis', ioredis(), { replicas: 1 }],
    ['redis', nodeRedis, { replicas: 1 }],
    ['no replicas', ioredis(), {}],
  ].map(([name, client, options]) =>
    startShoppers(name, (id) => redisAdapter(client, id, options)),
  );
  await untilEachResolves(groups, 100);
  expect(await redisCli(port, 'sentinel failover shop')).toBe('OK\n');
  await until(async () => (await redisCli(primary.port, 'role')).includes('\nconnected'));
  await untilEachResolves(groups, 100);

  const survivor = await clients.Redis['redis 6'].connect(replica.url);
  const lost = await Promise.all(
    groups.map(({ finish }) => finish((id) => redisAdapter(survivor, id))),
  );
  expect(lost.map((count) => count > 0)).toEqual([false, false, true]);
});

test('with every client, a write resolves only if the replica has it', async () => {
  const { primary, replica } = await startRedisPair();
  const stores = [];
  for (const name of ['redis 4', 'redis 5', 'redis 6', 'ioredis 5', 'ioredis 6']) {
    const proxy = await startProxy(primary.port);
    onTestFinished(proxy.close);
    const client = await clients.Redis[name].connect(`redis://127.0.0.1:${proxy.port}`);
    const store = counter({
      adapter: redisAdapter(client, name.replace(' ', ''), { replicas: 1 }),
    });
    await store.update(increment);
    expect(await redisCli(replica.port, `get ${name.replace(' ', '')}`)).toContain('"count":1');
    stores.push({ store, proxy });
  }

  // The replica stays connected, but applies nothing more. The connection breaks during WAIT.
  await redisCli(replica.port, 'client pause 60000');
  await Promise.all(
    stores.map(async ({ store, proxy }) => {
      proxy.cutAfterReply(/"count":2/);
      for (const count of [2, 3]) {
        await expect(store.update(increment)).rejects.toMatchObject(
          coded('BACKEND', 'may have been stored'),
        );
        expect(await store.get()).toEqual({ count });
      }
    }),
  );
});

test.each([
  ['keeps every resolved write', 'on', false],
  ['loses resolved writes without synchronous commits', 'local', true],
])('a promoted PostgreSQL standby %s', async (_, mode, isLossy) => {
  const { primary, link, standbyUrl } = await startPostgresPair();
  const pool = pgPool(primary.url, { options: `-c synchronous_commit=${mode}` });
  const shoppers = startShoppers(`synchronous_commit=${mode}`, (id) =>
    postgresAdapter(pool, id, { timeout: 2000 }),
  );
  try {
    await untilEachResolves([shoppers], 200);
    link.close();
    const countWrites = () => shoppers.resolved.length + shoppers.rejected.length;
    const goal = countWrites() + 20;
    await until(() => countWrites() >= goal);
  } finally {
    // Commits that wait for the standby would otherwise keep the pool from closing.
    await primary.crash();
  }

  const survivor = pgPool(standbyUrl);
  await survivor.query('SELECT pg_promote()');
  expect((await shoppers.finish((id) => postgresAdapter(survivor, id))) > 0).toBe(isLossy);
});
