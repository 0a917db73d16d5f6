import { AsyncLocalStorage } from 'node:async_hooks';
import { join } from 'node:path';
import { createServerStore, withStores } from 'rsc-state';
import { afterEach, expect, test, vi } from 'vitest';
import { run } from '../../../scripts/testing/process.ts';
import { coded, counter, increment, memoryAdapter, tick } from './support/helpers.ts';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

const requestCounter = (config) => counter({ ...config, storage: 'request' });

test('outside a request, a request store throws an error that names withStores', async () => {
  const store = requestCounter();
  expect(store.read).toThrow('withStores');
  await expect(store.get()).rejects.toMatchObject(coded('NO_SCOPE', 'withStores'));
  await expect(store.update(increment)).rejects.toMatchObject(coded('NO_SCOPE'));
});

test('each scope has its own state, a nested one too', async () => {
  const store = requestCounter();
  const counts = Array.from({ length: 200 }, (_, count) => count);
  const seen = counts.map((count) =>
    withStores(async () => {
      await store.set({ count });
      await tick();
      await withStores(() => store.set({ count: -1 }));
      return store.read().count;
    }),
  );
  expect(await Promise.all(seen)).toEqual(counts);
});

test('a mutation of the initial state is never seen by the next request', () => {
  class Cart {
    items = [];
    size() {
      return this.items.length;
    }
  }
  const make = () => {
    const state = {
      list: [{}],
      map: new Map([[1, {}]]),
      set: new Set([[]]),
      when: new Date(0),
      url: new URL('http://localhost/'),
      cart: new Cart(),
      format: String,
    };
    return Object.assign(state, { self: state });
  };
  const store = createServerStore({ initial: make() });
  withStores(() => {
    const { list, map, set, when, url, cart, self } = store.read();
    list[0].n = map.get(1).n = self.n = 1;
    [...set][0].push(1);
    when.setTime(1);
    url.pathname = 'a';
    cart.items.push(1);
    expect(cart.size()).toBe(1);
  });
  expect(withStores(store.read)).toStrictEqual(make());
});

test('a value under a symbol key is copied for each request too', () => {
  const key = Symbol();
  const store = createServerStore({ initial: { [key]: [] } });
  withStores(() => store.read()[key].push('ada'));
  expect(withStores(store.read)[key]).toEqual([]);
});

test("a request's copy keeps classes and lengths", () => {
  class Money {
    cents = 5;
    get [Symbol.toStringTag]() {
      return 'Money';
    }
  }
  const store = createServerStore({
    initial: { price: new Money(), bytes: Buffer.from('tea'), slots: new Array(3) },
  });
  const { price, bytes, slots } = withStores(store.read);
  expect(price).toStrictEqual(new Money());
  expect([bytes.toString(), slots.length]).toEqual(['tea', 3]);
});

test('load runs once a request, on the first get or write', async () => {
  const load = vi.fn(() => tick().then(() => ({ count: 10 })));
  const store = requestCounter({ load });
  await withStores(async () => {
    expect(load).not.toHaveBeenCalled();
    void store.update(increment);
    void store.update(increment);
    expect(await Promise.all([store.get(), store.get()])).toEqual([{ count: 12 }, { count: 12 }]);
    await store.reset();
    expect(await store.get()).toEqual({ count: 0 });
  });
  expect(await withStores(store.get)).toEqual({ count: 10 });
  expect(load).toHaveBeenCalledTimes(2);
});

test('a load that fails or redirects rejects, and is tried again', async () => {
  const redirect = Object.assign(new Error(), { digest: 'NEXT_REDIRECT' });
  const load = vi.fn().mockRejectedValueOnce(redirect).mockReturnValue({ count: 1 });
  const store = requestCounter({ load });
  await withStores(async () => {
    await expect(store.get()).rejects.toBe(redirect);
    void store.update(increment);
    expect(store.read()).toEqual({ count: 2 });
  });
});

test.each([
  ['request', (read) => ({ load: read })],
  ['persistent', (read) => ({ adapter: { ...memoryAdapter(), read } })],
  ['user', (read) => ({ id: () => 'a', adapter: () => ({ ...memoryAdapter(), read }) })],
])('read() starts the load of a %s store, and warns once', async (storage, configure) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const read = vi.fn(async () => ({ count: 7 }));
  const store = counter({ storage, ...configure(read) });
  await withStores(async () => {
    expect([store.read(), store.read()]).toEqual([{ count: 0 }, { count: 0 }]);
    await tick();
    expect(store.read()).toEqual({ count: 7 });
  });
  expect(read).toHaveBeenCalledOnce();
  expect(warn.mock.calls).toEqual([[expect.stringContaining('await get()')]]);
});

test('a load that read() started reports its error to onError, which may read again', async () => {
  vi.stubEnv('NODE_ENV', 'production');
  const down = new Error('down');
  const onError = vi.fn(() => store.read());
  const store = requestCounter({ load: () => Promise.reject(down), onError });
  withStores(store.read);
  await tick();
  expect(onError.mock.calls).toEqual([[down, { method: 'load' }]]);
});

test('a seeded scope skips load, id and the adapter', async () => {
  const outside = vi.fn();
  const user = requestCounter({ load: outside, derive: ({ count }) => ({ double: count * 2 }) });
  const cart = counter({ storage: 'user', id: outside, adapter: outside });
  const work = async () => {
    await cart.update(increment);
    return [user.read(), await user.get(), await cart.get()];
  };
  const seeds = [
    [user, { count: 2 }],
    [cart, { count: 5 }],
  ];
  const seen = { count: 2, double: 4 };
  expect(await withStores(work, seeds)).toEqual([seen, seen, { count: 6 }]);
  expect(outside).not.toHaveBeenCalled();
});

test("a queued write to a shared store runs in its caller's request", async () => {
  const request = new AsyncLocalStorage();
  const user = createServerStore({ initial: '' });
  const log = counter({
    initial: [],
    middleware: [({ nextState }) => tick().then(() => nextState)],
  });
  const visit = (name) =>
    withStores(() => {
      void user.set(name);
      return request.run(name, () =>
        log.update((list) => [...list, user.read() + request.getStore()]),
      );
    });
  await Promise.all(['a', 'b', 'c'].map(visit));
  expect(log.read()).toEqual(['aa', 'bb', 'cc']);
});

test.each([
  ['development', 1],
  ['production', 0],
])('in %s, initialize after a read prints %i warning that names load', async (mode, count) => {
  vi.stubEnv('NODE_ENV', mode);
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const store = requestCounter();
  withStores(store.read);
  await withStores(() => store.initialize({ count: 1 }));
  expect(warn).not.toHaveBeenCalled();
  for (let n = 0; n < 2; n++) await withStores(() => store.initialize(store.read()));
  expect(warn.mock.calls).toEqual(Array(count).fill([expect.stringContaining('load')]));
});

test("React's renders are isolated from each other, and share a withStores around them", async () => {
  const program = join(import.meta.dirname, 'support/programs/render.ts');
  const env = { NODE_ENV: 'production' };
  const { pages, loads, inAction } = JSON.parse(
    await run('node', ['--conditions=react-server', program], { env }),
  );
  expect(pages).toEqual(Array.from({ length: 200 }, (_, n) => [`user-${n}`, `user-${n}`]));
  expect(loads).toBe(201);
  expect(inAction).toEqual(['user-999', 'user-999']);
});
