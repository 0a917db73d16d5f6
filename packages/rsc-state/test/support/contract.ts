import { setTimeout as sleep } from 'node:timers/promises';
import { withStores } from 'rsc-state';
import { expect, test, vi } from 'vitest';
import { coded, counter, increment, richState } from './helpers.ts';

/**
 * The tests that every built-in adapter must pass. `open()` returns an adapter for a new place,
 * with access to its raw text.
 */
export function testAdapter(open, { atomic = true } = {}) {
  test('keeps what JSON cannot', async () => {
    const { adapter } = await open();
    expect(await adapter.read()).toBeNull();
    await adapter.write(richState());
    expect(await adapter.read()).toStrictEqual(richState());
  });

  test.each([
    ['CORRUPT', '{"format":1,"sta'],
    ['CORRUPT', '{"count":1}'],
    ['CORRUPT', '{"format":"1","state":{}}'],
    ['CORRUPT', '{"format":1,"state":{"$type":"Date","value":"soon"}}'],
    ['VERSION', '{"format":2,"state":{}}'],
  ])('reports %s for %s, and never overwrites it', async (code, text) => {
    const { adapter, getText, setText } = await open();
    const store = counter({ adapter });
    await store.update(increment);
    await setText(text);
    await expect(counter({ adapter }).get()).rejects.toMatchObject(coded(code));
    await expect(store.reset()).rejects.toMatchObject(coded(code));
    await expect(store.delete()).rejects.toMatchObject(coded(code));
    await expect(adapter.write({})).rejects.toMatchObject(coded(code));
    expect(await getText()).toBe(text);
  });

  test('writes on top of text that a person has formatted', async () => {
    const { adapter, setText } = await open();
    await setText('{\r\n  "state": { "count": 4 },\r\n  "format": 1\r\n}\r\n');
    await counter({ adapter }).update(increment);
    expect(await adapter.read()).toEqual({ count: 5 });
  });

  test('state that cannot be stored fails alone', async () => {
    const store = counter({ adapter: (await open()).adapter });
    const reducers = [increment, increment, (state) => ({ ...state, run() {} }), increment];
    const results = await Promise.allSettled(reducers.map(store.update));
    expect(results.map(({ reason }) => reason?.code)).toEqual([
      undefined,
      undefined,
      'INVALID_STATE',
      undefined,
    ]);
    expect(await store.get()).toEqual({ count: 3 });
  });

  test('delete removes the state, and the next write starts from initial', async () => {
    const { adapter } = await open();
    const store = counter({ adapter });
    await store.delete();
    await store.set({ count: 7 });
    await store.delete();
    expect([await adapter.read(), store.read()]).toEqual([null, { count: 0 }]);
    await Promise.all([store.set({ count: 7 }), store.delete(), store.update(increment)]);
    expect(await adapter.read()).toEqual({ count: 1 });
  });

  test('a write that read before a delete does not bring the state back', async () => {
    const { adapter } = await open();
    await adapter.write({ count: 7 });
    let deleted;
    await counter({ adapter }).update(async (state) => {
      await (deleted ??= counter({ adapter }).delete());
      return increment(state);
    });
    expect(await adapter.read()).toEqual({ count: 1 });
  });

  if (!atomic) return;
  test('unchanged text is not parsed again, and what a reader mutates is never stored', async () => {
    const { adapter, setText } = await open();
    await adapter.write({ count: 1 });
    const store = counter({ adapter });
    const first = await store.get();
    expect(await store.get()).toBe(first);
    first.count = 50;
    await store.update(increment);
    expect(await store.get()).toEqual({ count: 2 });
    await setText('{"format":1,"state":{"count":9}}');
    expect(await store.get()).toEqual({ count: 9 });
  });

  test('lets one of many writers win', async () => {
    const { adapter } = await open();
    for (const round of [0, 10]) {
      const expected = await adapter.read();
      const wins = await Promise.all(
        [1, 2, 3, 4].map((n) => adapter.compareAndSet(expected, { n: round + n })),
      );
      expect(wins.filter(Boolean)).toHaveLength(1);
      expect(await adapter.read()).toEqual({ n: round + wins.indexOf(true) + 1 });
    }
  });
}

/** A user store, and a function that runs work as a request of one user. */
export function userStore(adapter) {
  const user = counter({ storage: 'request', initial: '' });
  const store = counter({ storage: 'user', id: user.read, initial: [], adapter });
  return { store, as: (id, work) => withStores(work, [[user, id]]) };
}

export async function expectUsersExact(adapter) {
  const { store, as } = userStore(adapter);
  const ids = Array.from({ length: 200 }, (_, index) => `user-${index}`);
  const itemsOf = (id) => [1, 2, 3, 4, 5].map((item) => `${id}.${item}`);
  const append = (id, item) => as(id, () => store.update((items) => [...items, item]));
  await Promise.all(ids.flatMap((id) => itemsOf(id).map((item) => append(id, item))));
  const carts = await Promise.all(ids.map((id) => as(id, store.get)));
  expect(carts.map((items) => items.toSorted())).toEqual(ids.map(itemsOf));
}

/**
 * `open(name, options)` returns an adapter. `exists(name)` says whether its data is still stored.
 */
export async function expectExpiry(open, exists) {
  const write = (name, options) => counter({ adapter: open(name, options) }).update(increment);
  const get = (name, options) => counter({ adapter: open(name, options) }).get();
  const brief = { ttl: 2 };
  await write('lasting');
  for (const name of ['abandoned', 'revived', 'renewed', 'made-lasting']) {
    await write(name, brief);
    if (name === 'renewed') await write(name, { ttl: 3600 });
    if (name === 'made-lasting') await write(name);
  }
  const follower = counter({ adapter: open('revived') });
  await follower.get();
  await sleep(2100);

  expect(await follower.get()).toEqual({ count: 0 });
  await write('revived', { ttl: 3600 });
  await vi.waitFor(async () => {
    await get('other', brief);
    expect(await exists('abandoned')).toBe(false);
  }, 30_000);
  const names = ['lasting', 'abandoned', 'revived', 'renewed', 'made-lasting'];
  const states = await Promise.all(names.map((name) => get(name)));
  expect(states.map(({ count }) => count)).toEqual([1, 0, 1, 2, 2]);
}
