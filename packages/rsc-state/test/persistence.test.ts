import { withStores } from 'rsc-state';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import {
  atomicAdapter,
  coded,
  counter,
  increment,
  memoryAdapter,
  spyOnWarnings,
  tick,
} from './support/helpers.ts';

const down = new Error('down');

describe('an adapter', () => {
  test('is read once, before the first write, and written before a write resolves', async () => {
    const adapter = memoryAdapter({ count: 10 });
    const store = counter({ adapter });
    const written = store.update(increment).then(() => adapter.stored);
    expect(await Promise.all([written, store.get()])).toEqual([{ count: 11 }, { count: 11 }]);
    await store.get();
    expect(adapter.read).toHaveBeenCalledOnce();
  });

  test('with nothing stored returns the initial state', async () => {
    expect(await counter({ adapter: memoryAdapter() }).get()).toEqual({ count: 0 });
  });

  test.each([0, false, '', null])('keeps the state %o', async (state) => {
    const adapter = memoryAdapter();
    await counter({ adapter }).set(state);
    expect(await counter({ adapter }).get()).toBe(state);
  });

  test('that cannot be read is never overwritten, and is tried again', async () => {
    const adapter = memoryAdapter({ count: 10 });
    adapter.read.mockRejectedValueOnce(down).mockRejectedValueOnce(down);
    const store = counter({ adapter });
    await expect(store.get()).rejects.toBe(down);
    await expect(store.reset()).rejects.toBe(down);
    await store.update(increment);
    expect(adapter.write.mock.calls).toEqual([[{ count: 11 }]]);
  });

  test('that cannot be written changes nothing, and blocks no later write', async () => {
    const adapter = memoryAdapter();
    adapter.write.mockRejectedValueOnce(down);
    const onUpdate = vi.fn();
    const store = counter({ adapter, onUpdate });
    const results = await Promise.allSettled([store.set({ count: 9 }), store.update(increment)]);
    expect(results.map(({ reason }) => reason)).toEqual([down, undefined]);
    expect(onUpdate.mock.calls).toEqual([[{ count: 0 }, { count: 1 }]]);
  });
});

describe('compareAndSet', () => {
  test('loses no write between servers, and fires each hook once', async () => {
    const adapter = atomicAdapter();
    const onUpdate = vi.fn();
    const servers = [1, 2, 3].map(() => counter({ adapter, onUpdate }));
    await Promise.all(
      servers.flatMap((store) => Array.from({ length: 50 }, () => store.update(increment))),
    );
    expect(adapter.compareAndSet.mock.settledResults.map(({ value }) => value)).toContain(false);
    expect(onUpdate).toHaveBeenCalledTimes(150);
    for (const store of servers) expect(await store.get()).toEqual({ count: 150 });
  });

  test('survives a reducer that mutates', async () => {
    const adapter = atomicAdapter({ count: 1 });
    await counter({ adapter }).update((state) => (state.count++, state));
    expect(adapter.stored).toEqual({ count: 2 });
  });

  test('names the adapter, not initial, if the stored state cannot be copied', async () => {
    const store = counter({ adapter: atomicAdapter({ headers: new Headers() }) });
    await expect(store.get()).rejects.toThrow("Return plain data from the adapter's read()");
  });

  test('gives up after 100 conflicts', async () => {
    const adapter = { ...atomicAdapter(), compareAndSet: vi.fn(async () => false) };
    await expect(counter({ adapter }).update(increment)).rejects.toMatchObject(coded('CONFLICT'));
    expect(adapter.compareAndSet).toHaveBeenCalledTimes(100);
  });

  test('a slow get does not undo a later write', async () => {
    const adapter = atomicAdapter({ count: 1 });
    const store = counter({ adapter });
    await store.get();
    const slow = Promise.withResolvers();
    adapter.read.mockReturnValueOnce(slow.promise);
    const reading = store.get();
    await store.update(increment);
    slow.resolve({ count: 1 });
    expect([await reading, store.read()]).toEqual([{ count: 2 }, { count: 2 }]);
  });
});

describe('subscribe', () => {
  test('that fails blocks nothing, goes to onError, and is tried again', async () => {
    const adapter = memoryAdapter({ count: 1 });
    adapter.subscribe = vi.fn().mockRejectedValueOnce(down);
    const onError = vi.fn();
    const store = counter({ adapter, onError });
    expect(await store.get()).toEqual({ count: 1 });
    expect(onError.mock.calls).toEqual([[down, { method: 'subscribe' }]]);
    await Promise.all([store.get(), store.get()]);
    expect(adapter.subscribe).toHaveBeenCalledTimes(2);
  });

  test('that never answers blocks nothing', async () => {
    const store = counter({
      adapter: { ...atomicAdapter(), subscribe: () => new Promise(() => {}) },
    });
    await store.update(increment);
    expect(await store.get()).toEqual({ count: 1 });
  });

  test('keeps read() current, and reports a failed refresh', async () => {
    const adapter = {
      ...memoryAdapter(),
      read: vi.fn(async () => ({ count: 1 })),
      subscribe: vi.fn(),
    };
    const onError = vi.fn();
    const store = counter({ adapter, onError });
    await store.get();
    const [notify] = adapter.subscribe.mock.lastCall;
    adapter.read.mockResolvedValueOnce({ count: 2 }).mockRejectedValueOnce(down);
    notify();
    await vi.waitFor(() => expect(store.read()).toEqual({ count: 2 }));
    notify();
    await tick();
    expect(onError.mock.calls).toEqual([[down, { method: 'subscribe' }]]);
    expect(onError.mock.lastCall[1].state).toEqual({ count: 2 });
  });
});

describe('copies of a store on an adapter with only read and write', () => {
  /**
   * Each copy of the store has its own adapter object, as in Next's bundles. They all use one
   * simulated file, which is empty during a write.
   */
  function copies(keys) {
    const file = { text: '[]' };
    const adapter = () => ({
      read: () => tick().then(() => JSON.parse(file.text)),
      async write(state) {
        file.text = '';
        await tick();
        file.text = JSON.stringify(state);
      },
    });
    return [file, keys.map((key) => counter({ key, initial: [], adapter: adapter() }))];
  }

  test.each([[[undefined, undefined]], [['same', 'same']]])(
    'lose no write with the keys %j',
    async (keys) => {
      const [file, stores] = copies(keys);
      const items = Array.from({ length: 60 }, (_, item) => item);
      const append = (item) => stores[item % stores.length].update((list) => [...list, item]);
      for (const item of items.slice(0, 10)) await append(item);
      await Promise.all(items.slice(10).map(append));
      expect(JSON.parse(file.text).sort((a, b) => a - b)).toEqual(items);
      for (const store of stores) expect(await store.get()).toHaveLength(60);
    },
  );

  test('stores with different keys lose no write on one adapter object', async () => {
    const warn = spyOnWarnings();
    const adapter = memoryAdapter();
    const stores = ['left', undefined, 'right'].map((key) => counter({ key, adapter }));
    const all = [...stores, ...stores, ...stores];
    for (const store of all) await store.update(increment);
    await Promise.all(all.map((store) => store.update(increment)));
    expect(adapter.stored).toEqual({ count: 18 });
    expect(warn).not.toHaveBeenCalled();
  });

  test("one key on two adapters never writes one's state over the other's", async () => {
    const adapters = [memoryAdapter({ count: 1 }), memoryAdapter({ count: 100 })];
    const stores = adapters.map((adapter) => counter({ key: 'clash', adapter }));
    await stores[0].get();
    await Promise.all(stores.map((store) => store.update(increment)));
    expect(adapters.map(({ stored }) => stored.count)).toEqual([2, 101]);
  });

  test("middleware may write to another store, and neither's reducer runs twice", async () => {
    const audit = counter({ adapter: memoryAdapter() });
    const middleware = [({ nextState }) => audit.update(increment).then(() => nextState)];
    const reducer = vi.fn(increment);
    await counter({ adapter: memoryAdapter({ count: 5 }), middleware }).update(reducer);
    expect([reducer.mock.calls.length, audit.read()]).toEqual([1, { count: 1 }]);
  });

  describe('as time passes', () => {
    const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    const slowAdapter = (place, readMs, writeMs) => ({
      async read() {
        const { stored } = place;
        await sleep(readMs);
        return stored;
      },
      async write(state) {
        await sleep(writeMs);
        await place.onWrite?.();
        place.stored = state;
      },
    });
    beforeEach(() => {
      vi.useFakeTimers();
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
      return () => {
        vi.useRealTimers();
        warn.mockRestore();
      };
    });

    test.each([
      [0, 20_000],
      [4000, 0],
      [5000, 7000],
    ])('lose no write if one takes %i ms to read and %i ms to write', async (readMs, writeMs) => {
      const place = { stored: null };
      const adapters = [slowAdapter(place, readMs, writeMs), slowAdapter(place, 1, 1)];
      const stores = adapters.map((adapter) => counter({ adapter }));
      const writes = [...stores, ...stores].map((store) => store.update(increment));
      await vi.runAllTimersAsync();
      await Promise.all(writes);
      expect(place.stored).toEqual({ count: 4 });
    });

    test('a slow write does not go on blocking a store with other data', async () => {
      const places = [{ stored: { count: 1 } }, { stored: { count: 5 } }];
      void counter({ adapter: slowAdapter(places[0], 0, 60_000) }).update(increment);
      void counter({ adapter: slowAdapter(places[1], 0, 0) }).update(increment);
      await vi.advanceTimersByTimeAsync(10_000);
      expect(places.map(({ stored }) => stored.count)).toEqual([1, 6]);
      await vi.runAllTimersAsync();
    });

    test.each([
      ['keys', (key, adapter) => counter({ key, adapter })],
      [
        'users',
        (id, adapter) => counter({ storage: 'user', id() {}, adapter: () => adapter }).for(id),
      ],
    ])('stores with different %s never wait for each other', async (_, open) => {
      const places = [{ stored: null }, { stored: null }];
      void open('slow', slowAdapter(places[0], 0, 60_000)).update(increment);
      await vi.advanceTimersByTimeAsync(10);
      void open('quick', slowAdapter(places[1], 0, 0)).update(increment);
      await vi.advanceTimersByTimeAsync(10);
      expect(places[1].stored).toEqual({ count: 1 });
      await vi.runAllTimersAsync();
      expect(console.warn).not.toHaveBeenCalled();
    });

    test('copies whose adapters have different code lose no write', async () => {
      const place = { stored: null };
      const quick = {
        read: async () => place.stored,
        write: async (next) => (place.stored = next),
      };
      const adapters = [slowAdapter(place, 0, 20_000), quick];
      for (const adapter of adapters) void counter({ adapter }).update(increment);
      await vi.runAllTimersAsync();
      expect(place.stored).toEqual({ count: 2 });
    });

    test('an adapter may use another store, with no delay', async () => {
      const audit = counter({ adapter: slowAdapter({ stored: null }, 0, 0) });
      const place = { stored: null, onWrite: () => audit.update(increment) };
      void counter({ adapter: slowAdapter(place, 0, 0) }).update(increment);
      await vi.advanceTimersByTimeAsync(100);
      expect([place.stored, audit.read()]).toEqual([{ count: 1 }, { count: 1 }]);
    });
  });

  test('an adapter that hangs blocks other stores only for a while, with a warning', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    void counter({ adapter: { ...memoryAdapter(), read: () => new Promise(() => {}) } }).get();
    expect(await counter({ adapter: memoryAdapter({ count: 3 }) }).get()).toEqual({ count: 3 });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('its own key')]]);
  });
});

describe('version', () => {
  const migrate = vi.fn(async (old, from) => ({ count: old.n, from }));

  test.each([memoryAdapter, atomicAdapter])('upgrades older state once', async (make) => {
    const adapter = make({ n: 5 });
    await counter({ adapter, version: 2, migrate }).patch({ seen: true });
    expect(await counter({ adapter, version: 2 }).get()).toEqual({ count: 5, from: 0, seen: true });
  });

  test('that was stored as a string counts as its number', async () => {
    const stored = (version) =>
      memoryAdapter({ 'rsc-state:version': version, state: { count: 1 } });
    expect(await counter({ adapter: stored('2'), version: 2 }).get()).toEqual({ count: 1 });
    await expect(
      counter({ adapter: stored('10'), version: 9, migrate }).get(),
    ).rejects.toMatchObject(coded('VERSION'));
  });

  test.each([0, 1, 'text'])(
    "state with %o under the version's key is read back unchanged",
    async (value) => {
      const adapter = memoryAdapter();
      const state = { count: 1, 'rsc-state:version': value };
      await counter({ adapter }).set(state);
      expect(await counter({ adapter }).get()).toEqual(state);
    },
  );

  test.each([
    [{ version: 1, migrate }, 'this store cannot go back from version 2 to 1'],
    [{}, 'a newer release of the app wrote the stored state'],
    [{ version: 3 }, 'from version 2 to 3, because the store has no migrate'],
  ])('%o rejects state that it cannot migrate, and does not change it', async (config, message) => {
    const adapter = memoryAdapter();
    await counter({ adapter, version: 2 }).set({ count: 1 });
    await expect(counter({ adapter, ...config }).reset()).rejects.toMatchObject(
      coded('VERSION', message),
    );
    expect(adapter.write).toHaveBeenCalledOnce();
  });
});

describe('schema', () => {
  const schema = z.object({ count: z.number().min(0), tags: z.array(z.string()).default([]) });

  test('checks a write, at once, and its output becomes the state', async () => {
    const store = counter({ schema });
    void store.set({ count: 1 });
    expect(store.read()).toEqual({ count: 1, tags: [] });
    await expect(store.patch({ tags: [1] })).rejects.toMatchObject(
      coded('INVALID_STATE', 'patch gave invalid state.tags.0'),
    );
    expect(store.read()).toEqual({ count: 1, tags: [] });
  });

  test('checks loaded data, which is then not overwritten', async () => {
    const adapter = memoryAdapter({ count: -1 });
    await expect(counter({ schema, adapter }).update(increment)).rejects.toThrow(
      'the adapter gave invalid state.count',
    );
    expect(adapter.write).not.toHaveBeenCalled();
    const slow = schema.refine(async ({ count }) => count > 5);
    const store = counter({ storage: 'request', schema: slow, load: () => ({ count: 1 }) });
    await expect(withStores(store.get)).rejects.toThrow('load gave invalid state');
  });
});
