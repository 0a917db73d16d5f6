// The system tests run a real failover.
import { Redis as Upstash } from '@upstash/redis';
import { Cluster } from 'ioredis';
import { createCluster } from 'redis';
import { redisAdapter } from 'rsc-state/redis';
import { expect, test, vi } from 'vitest';
import { coded, counter, fakeRedis, increment } from './support/helpers.ts';

function open(confirmations, options) {
  const redis = fakeRedis();
  redis.multi = () => ({
    eval: (...args) => ({
      addCommand: () => ({
        execAsPipeline: async () => [await redis.eval(...args), await confirmations],
      }),
    }),
  });
  return counter({ adapter: redisAdapter(redis, 'key', { replicas: 2, ...options }) });
}

test('a write that enough replicas confirm resolves', async () => {
  const store = open(2);
  await store.update(increment);
  expect(await store.get()).toEqual({ count: 1 });
});

test.each([
  ['too few replicas confirm', 1, {}],
  ['is never answered', new Promise(() => {}), { timeout: 1000 }],
])('a write that %s says that it may be stored, and is not repeated', async (_, count, options) => {
  const store = open(count, options);
  const reducer = vi.fn(increment);
  await expect(store.update(reducer)).rejects.toMatchObject(
    coded('BACKEND', 'may have been stored'),
  );
  expect([await store.get(), reducer.mock.calls.length]).toEqual([{ count: 1 }, 1]);
});

// None of these connects.
test.each([
  ['a Cluster client', () => new Cluster([], { lazyConnect: true })],
  ['a Cluster client', () => createCluster({ rootNodes: [] })],
  ['an HTTP client', () => new Upstash({ url: 'https://redis.invalid', token: 'test' })],
  ['a client with no pipelines', fakeRedis],
])('replicas throws at once for %s', (kind, connect) => {
  expect(() => redisAdapter(connect(), 'key', { replicas: 1 })).toThrow(
    expect.objectContaining(coded('INVALID_CONFIG', kind)),
  );
});
