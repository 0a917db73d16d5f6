import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { startPostgres } from '../../../../scripts/testing/postgres.ts';
import { expectExpiry, expectUsersExact, testAdapter, userStore } from '../support/contract.ts';
import { coded, counter, increment } from '../support/helpers.ts';
import { expectExactCount, expectNoAcknowledgedWriteLost } from '../support/writers.ts';
import { clients } from '../support/clients.ts';
import { startProxy } from '../support/proxy.ts';
import { startCluster } from '../support/redis-cluster.ts';
import { startRedis } from '../support/redis-server.ts';
import { startUpstash } from '../support/upstash.ts';

const servers = {
  Redis: startRedis,
  'Redis Cluster': startCluster,
  Upstash: startUpstash,
  PostgreSQL: startPostgres,
};

// Redis Cluster hashes a key by the text between its braces.
const KEY_ENDINGS = ['', '{tag}', '{}', 'é}{'];
const patient = { timeout: 120_000 };

describe.each(Object.entries(servers))('%s', (serverName, start) => {
  let server;
  beforeAll(async () => void (server = await start()));
  afterAll(() => server.stop());

  async function open(backend, key = `it's "${crypto.randomUUID()}"`, options = patient) {
    const client = await backend.connect(server.url);
    return {
      client,
      adapter: backend.adapter(client, key, options),
      getText: () => backend.getText(client, key),
      setText: (text) => backend.setText(client, key, text),
    };
  }

  async function throughProxies() {
    if (server.proxies) return server;
    const url = new URL(server.url);
    const proxy = await startProxy(+url.port);
    onTestFinished(proxy.close);
    url.port = proxy.port;
    return { url: url.href, proxies: [proxy] };
  }

  describe.each(Object.entries(clients[serverName]))('%s', (_, backend) => {
    testAdapter(() => open(backend));

    test.each(KEY_ENDINGS)('a lost reply never applies an update twice (key%s)', async (ending) => {
      const key = crypto.randomUUID() + ending;
      const other = counter({ adapter: (await open(backend, key)).adapter });
      const { url, proxies } = await throughProxies();
      const store = counter({ adapter: backend.adapter(await backend.connect(url), key, patient) });
      await store.update(increment);

      // Another writer writes before the resend, so the value alone cannot show what happened.
      const meanwhile = vi.fn(async () => {
        for (const proxy of proxies) proxy.dropReply(/$^/);
        await other.update(({ count }) => ({ count: count + 100 }));
      });
      for (const proxy of proxies) proxy.dropReply(/\\?"count\\?":2\b/, meanwhile);
      const failure = await store.update(increment).catch((error) => error.code);
      expect(meanwhile).toHaveBeenCalledOnce();
      expect(backend.resends ? [undefined] : [undefined, 'BACKEND']).toContain(failure);
      expect(await other.get()).toEqual({ count: 102 });
    });

    if (backend.subscriber === null) return;
    test('with a subscriber, read() follows another server', async () => {
      const key = crypto.randomUUID();
      const subscriber = await (backend.subscriber ?? backend.connect)(server.url);
      const onError = vi.fn();
      const store = counter({
        adapter: (await open(backend, key, { subscriber })).adapter,
        onError,
      });
      const other = counter({ adapter: (await open(backend, key)).adapter });
      await store.get();
      for (const count of [1, 2]) {
        await other.update(increment);
        await vi.waitFor(() => expect(store.read()).toEqual({ count }), 30_000);
      }
      expect(onError).not.toHaveBeenCalled();
    });
  });

  const [backend] = Object.values(clients[serverName]);

  test('200 users with 5 concurrent writes each lose no write', async () => {
    const { client } = await open(backend);
    await expectUsersExact((id) =>
      backend.adapter(client, `cart:${id}`, { ...patient, ttl: 3600 }),
    );
  });

  test('200 concurrent requests of one user all resolve within the default timeout', async () => {
    const { client } = await open(backend);
    const { store, as } = userStore((id) => backend.adapter(client, `team:${id}`));
    const items = Array.from({ length: 200 }, (_, item) => item);
    await Promise.all(items.map((item) => as('a', () => store.update((list) => [...list, item]))));
    expect(await store.for('a').get()).toEqual(items);
  });

  test('expired state reads as initial, and is removed', async () => {
    const { client } = await open(backend);
    await expectExpiry(
      (key, options) => backend.adapter(client, key, options),
      async (key) => (await backend.getText(client, key)) !== null,
    );
  });

  if (serverName === 'Upstash') return;

  test('4 processes making 250 increments each end at 1,000', async () => {
    const { adapter, client } = await open(backend, 'counter');
    await backend.clear(client);
    await expectExactCount(server.url, adapter);
  });

  test('a killed process and a crashed server lose no acknowledged write', async () => {
    const { adapter, client } = await open(backend, 'counter');
    await backend.clear(client);
    await expectNoAcknowledgedWriteLost(server.url, adapter, () =>
      server.crash().then(server.restart),
    );
  });

  test('a server that is down causes a clear error, and nothing is overwritten', async () => {
    await (await open(backend, 'kept')).adapter.write({ count: 41 });
    const store = counter({ adapter: (await open(backend, 'kept', { timeout: 1000 })).adapter });
    await server.crash();
    await expect(store.get()).rejects.toMatchObject(coded('BACKEND', '"kept"'));
    await expect(store.reset()).rejects.toMatchObject(coded('BACKEND', '"kept"'));
    await server.restart();
    expect(await vi.waitFor(() => store.get(), 60_000)).toEqual({ count: 41 });
  });

  if (serverName !== 'Redis') return;

  test('an unreachable subscriber goes to onError, and blocks nothing', async () => {
    const ioredis = clients.Redis['ioredis 6'];
    const { url, proxies } = await throughProxies();
    proxies[0].close();
    const options = { subscriber: ioredis.connect(url), timeout: 3000 };
    const onError = vi.fn();
    const store = counter({ adapter: (await open(ioredis, undefined, options)).adapter, onError });
    await store.update(increment);
    await vi.waitFor(
      () =>
        expect(onError.mock.lastCall).toMatchObject([coded('BACKEND'), { method: 'subscribe' }]),
      30_000,
    );
  });

  test("an ACL for the key's prefix covers its receipts, which expire", async () => {
    const { client } = await open(backend);
    await client.sendCommand('ACL SETUSER shop on >secret ~shop:* +@all'.split(' '));
    const shop = await backend.connect(server.url.replace('//', '//shop:secret@'));
    await counter({ adapter: backend.adapter(shop, 'shop:1') }).update(increment);
    const [receipt] = await client.keys('shop:1:*');
    expect(await client.ttl(receipt)).toBeGreaterThan(0);
  });
});
