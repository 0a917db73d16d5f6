import { createServerStore, withStores } from 'rsc-state';
import { expect, test, vi } from 'vitest';
import { atomicAdapter, coded, counter, increment, tick } from './support/helpers.ts';

const user = createServerStore({ initial: 'guest' });
const as = (name, work) => withStores(work, [[user, name]]);

test.each([
  ['in memory', undefined],
  ['with an adapter', atomicAdapter({ count: 0 })],
])(
  "a persistent store's derive returns a separate result for each request, %s",
  async (_, adapter) => {
    const inner = counter({ adapter, derive: () => ({ name: user.read() }) });
    const outer = counter({ derive: () => ({ name: inner.read().name }) });
    const names = Array.from({ length: 200 }, (_, index) => `user-${index}`);
    const visit = async () => [(await inner.get()).name, (await outer.get()).name];
    expect(await Promise.all(names.map((name) => as(name, visit)))).toEqual(
      names.map((name) => [name, name]),
    );
  },
);

test('a value that derive reads outside any store is not kept for another request', () => {
  let ambient = 'a';
  const store = counter({ derive: () => ({ ambient }) });
  withStores(store.read);
  ambient = 'b';
  expect(withStores(store.read).ambient).toBe('b');
});

test('outside a request, a derive that reads a request store is skipped', () => {
  const onError = vi.fn();
  const store = counter({ derive: () => ({ name: user.read() }), onError });
  as('a', store.read);
  expect(store.read()).toEqual({ count: 0 });
  expect(onError.mock.lastCall[0]).toMatchObject(coded('NO_SCOPE'));
});

test('derive follows the stores that it reads, and otherwise does not run again', async () => {
  const visits = counter();
  const derive = vi.fn(() => ({ line: `${user.read()} ${visits.select(({ count }) => count)}` }));
  const store = createServerStore({ initial: {}, derive });
  await withStores(async () => {
    expect(store.read().line).toBe('guest 0');
    await user.set('a');
    expect(store.read().line).toBe('a 0');
    await visits.update(increment);
    expect(store.read().line).toBe('a 1');
    expect(store.read()).toBe(await store.get());
  });
  expect(derive).toHaveBeenCalledTimes(3);
});

test('two derives may read each other', async () => {
  const a = counter({ derive: () => ({ other: b.read().count }) });
  const b = counter({ derive: () => ({ other: a.read().count }) });
  a.read();
  await b.update(increment);
  expect([a.read().other, b.read().other]).toEqual([1, 0]);
});

test("a persistent store's initial and migrate may not read a request store", async () => {
  const derived = counter({ derive: () => ({ name: user.read() }) });
  for (const initial of [user.read, derived.read]) {
    await expect(as('a', counter({ initial }).get)).rejects.toMatchObject(
      coded('SHARED_SCOPE', 'initial'),
    );
  }
  const migrate = () => tick().then(user.get);
  const store = counter({ adapter: atomicAdapter({}), version: 1, migrate });
  await expect(as('a', store.get)).rejects.toMatchObject(coded('SHARED_SCOPE', 'migrate'));
});

test("a persistent store's adapter may not read a request store, but a user store's may", async () => {
  const adapter = { read: () => tick().then(user.get), write: async () => {} };
  const sharedScopeError = coded('SHARED_SCOPE', "storage: 'user'");
  for (const more of [{}, { compareAndSet: async () => true }]) {
    const store = counter({ adapter: { ...adapter, ...more } });
    await expect(as('a', store.get)).rejects.toMatchObject(sharedScopeError);
    await expect(as('a', store.reset)).rejects.toMatchObject(sharedScopeError);
  }
  const own = counter({ storage: 'user', id: user.read, adapter: () => adapter });
  expect(await as('a', own.get)).toBe('a');
});
