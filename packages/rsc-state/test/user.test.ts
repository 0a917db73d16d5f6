import { withStores } from 'rsc-state';
import { redisAdapter } from 'rsc-state/redis';
import { expect, test, vi } from 'vitest';
import { expectUsersExact, userStore } from './support/contract.ts';
import { atomicAdapter, coded, counter, increment, memoryAdapter } from './support/helpers.ts';

const cart = (config) => counter({ storage: 'user', id: () => 'a', ...config });

/** A new adapter object for each request, over one place for each user. */
function adapters(make) {
  const places = new Map();
  return (id) => ({ ...(places.get(id) ?? places.set(id, make()).get(id)) });
}

test.each([atomicAdapter, memoryAdapter])('concurrent requests lose no write, on %o', (make) =>
  expectUsersExact(adapters(make)),
);

test('reads share one call of id, each write calls it again, and writes keep their order', async () => {
  const id = vi.fn(async () => 'a');
  const adapter = atomicAdapter();
  const store = cart({ id, adapter: () => adapter });
  await withStores(async () => {
    void store.set({ count: 10 });
    void store.update(increment);
    expect(await Promise.all([store.get(), store.get()])).toEqual([{ count: 11 }, { count: 11 }]);
  });
  expect(id).toHaveBeenCalledTimes(2);
  adapter.stored = { count: 20 };
  expect(await withStores(store.get)).toEqual({ count: 20 });
  expect(id).toHaveBeenCalledTimes(3);
});

test("a write builds on another request's, even after a get", async () => {
  const { store, as } = userStore(adapters(atomicAdapter));
  await as('a', async () => {
    await store.get();
    await as('a', () => store.set(['tea']));
    await store.update((items) => [...items, 'jam']);
    expect(store.read()).toEqual(['tea', 'jam']);
  });
});

test.each([null, undefined, ''])(
  'with the id %o, get returns initial and a write rejects',
  async (id) => {
    const adapter = vi.fn();
    const store = cart({ id: () => id, adapter });
    await withStores(async () => {
      expect(await store.get()).toEqual({ count: 0 });
      await expect(store.update(increment)).rejects.toMatchObject(coded('NO_USER'));
      expect(store.read()).toEqual({ count: 0 });
    });
    expect(adapter).not.toHaveBeenCalled();
  },
);

test('0 is an id', async () => {
  const store = cart({
    id: () => 0,
    fillFromInitial: false,
    adapter: (id) => atomicAdapter({ id }),
  });
  expect(await withStores(store.get)).toEqual({ id: 0 });
});

test.each([[{ id: 1 }], [NaN], [false]])(
  'the id %o, which users could share, makes get reject',
  async (id) => {
    const store = cart({ id: () => id, adapter: () => atomicAdapter() });
    await expect(withStores(store.get)).rejects.toMatchObject(coded('INVALID_CONFIG', 'id()'));
  },
);

test('an id that fails is called again', async () => {
  const down = new Error('down');
  const id = vi.fn().mockRejectedValueOnce(down).mockReturnValue('a');
  const store = cart({ id, adapter: () => atomicAdapter({ count: 1 }) });
  await withStores(async () => {
    await expect(store.get()).rejects.toBe(down);
    expect(await store.get()).toEqual({ count: 1 });
  });
});

test.each([
  ['leaves the id out warns once', () => 'cart', 1],
  ['uses the id does not warn', (id) => `cart:${id}`, 0],
])('an adapter that %s', async (_, keyOf, count) => {
  using warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const client = { get: async () => null, eval: async () => 1 };
  const ids = [1, '1', 'b', 'c'];
  const store = cart({ id: () => ids.shift(), adapter: (id) => redisAdapter(client, keyOf(id)) });
  while (ids.length > 0) await withStores(store.get);
  expect(warn.mock.calls).toEqual(Array(count).fill([expect.stringContaining('key "cart"')]));
});
