// Each test opens the same stored data with two releases of an app.
import fc from 'fast-check';
import { withStores } from 'rsc-state';
import { redisAdapter } from 'rsc-state/redis';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import {
  atomicAdapter,
  coded,
  counter,
  fakeRedis,
  increment,
  memoryAdapter,
  spyOnWarnings,
} from './support/helpers.ts';

const adapters = {
  'read and write': memoryAdapter,
  compareAndSet: atomicAdapter,
  Redis: () => redisAdapter(fakeRedis(), 'cart'),
};

describe.each(Object.entries(adapters))('an old server, on %s', (_, make) => {
  const schema = z.object({
    count: z.number(),
    address: z.object({ city: z.string() }).optional(),
    items: z.array(z.object({ sku: z.string() })).optional(),
  });
  const written = () => ({
    count: 1,
    coupon: 'X',
    address: { city: 'Oslo', floor: 2 },
    items: [
      { sku: 'tea', note: 'first' },
      { sku: 'tea', note: 'second' },
    ],
  });
  async function open(config) {
    const adapter = make();
    await adapter.write(written());
    return { adapter, old: counter({ adapter, schema, ...config }) };
  }

  test.each([
    ['update', (store) => store.update((state) => ({ ...state, count: 2 }))],
    ['a reducer that mutates', (store) => store.update((state) => (state.count++, state))],
    ['patch', (store) => store.patch({ count: 2 })],
    ['batch', (store) => store.batch((api) => api.patch({ count: 2 }))],
  ])('keeps unknown keys through %s, and does not return them', async (_, write) => {
    const { adapter, old } = await open();
    await write(old);
    await old.patch({});
    expect(await adapter.read()).toEqual({ ...written(), count: 2 });
    expect(JSON.stringify([old.read(), await old.get()])).not.toMatch(/coupon|floor|note/);
  });

  test('keeps the keys of items that move, and drops those of removed items', async () => {
    const { adapter, old } = await open();
    await old.update(({ count, items }) => ({ count, items: [items[1], { sku: 'tea' }] }));
    expect(await adapter.read()).toEqual({
      count: 1,
      coupon: 'X',
      items: [{ sku: 'tea', note: 'second' }, { sku: 'tea' }],
    });
  });

  test.each([
    ['set', (store) => store.set({ count: 0 })],
    ['initialize', (store) => store.initialize({ count: 0 })],
    ['reset', (store) => store.reset()],
    ["a batch's set", (store) => store.batch((api) => api.set({ count: 0 }))],
  ])('replaces everything with %s', async (_, write) => {
    const { adapter, old } = await open();
    await write(old);
    expect(await adapter.read()).toEqual({ count: 0 });
  });

  test('replaces everything with migrate', async () => {
    const { adapter, old } = await open({ version: 1, migrate: (stored) => stored });
    await old.patch({});
    expect(JSON.stringify(await adapter.read())).not.toContain('coupon');
  });

  test('keeps a new key through any mix of queued writes, until one replaces the state', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.constantFrom('add', 'add', 'fail', 'set')), async (steps) => {
        const { adapter, old } = await open();
        const writes = {
          add: () => old.update((state) => ({ ...state, count: state.count + 1 })),
          fail: () => old.patch({ count: 'many' }),
          set: () => old.set({ count: 1 }),
        };
        await Promise.allSettled(steps.map((step) => writes[step]()));
        const adds = steps.slice(steps.lastIndexOf('set') + 1).filter((step) => step === 'add');
        const rest = steps.includes('set') ? {} : written();
        expect(await adapter.read()).toEqual({ ...rest, count: 1 + adds.length });
      }),
      { seed: propertySeed, numRuns: 60 },
    ));
});

test('a key that the schema renames is dropped with a warning, and never undoes a write', async () => {
  const warn = spyOnWarnings();
  const rename = (state) => ('n' in state ? { count: state.n } : state);
  const adapter = atomicAdapter({ n: 5 });
  await counter({ adapter, schema: z.preprocess(rename, z.object({ count: z.number() })) }).update(
    increment,
  );
  expect(adapter.stored).toEqual({ count: 6 });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('dropped stored keys')]]);
});

describe('a key that stored state lacks', () => {
  const initial = { count: 0, saved: [], note: undefined };
  const open = (config) => counter({ initial, adapter: atomicAdapter({ count: 3 }), ...config });

  test('comes from initial with fillFromInitial, before the schema sees it', async () => {
    const schema = z.object({ count: z.number(), saved: z.array(z.string()) });
    expect(await open({ fillFromInitial: true, schema }).get()).toEqual({ count: 3, saved: [] });
  });

  test('is reported with the options that help, if the schema requires it', async () => {
    const store = open({ schema: z.object({ saved: z.array(z.string()) }) });
    await expect(store.get()).rejects.toThrow(/state\.saved.*fillFromInitial.*recover/);
  });

  test('is filled with a copy for each user', async () => {
    const adapter = () => atomicAdapter({ count: 3 });
    const store = open({ storage: 'user', id() {}, adapter, fillFromInitial: true });
    (await store.for('a').get()).saved.push('tea');
    expect((await store.for('b').get()).saved).toEqual([]);
  });

  test.each([
    ['warns once by default', {}, 1],
    ['does not warn with false', { fillFromInitial: false }, 0],
    [
      'does not warn if the schema has a default',
      { schema: z.looseObject({ saved: z.any().default([]) }) },
      0,
    ],
  ])('%s', async (_, config, count) => {
    const warn = spyOnWarnings();
    const store = open(config);
    await store.get();
    await store.get();
    expect(warn.mock.calls).toEqual(
      Array(count).fill([expect.stringMatching(/lacks "saved".*renamed/)]),
    );
  });
});

describe.each(Object.entries(adapters))('state that fails a stricter schema, on %s', (_, make) => {
  async function open(config) {
    const adapter = make();
    await adapter.write({ count: 12 });
    const schema = z.object({ count: z.number().max(10) });
    return { adapter, store: counter({ adapter, schema, ...config }) };
  }

  test('makes reads and updates reject, and stays stored', async () => {
    const { adapter, store } = await open();
    for (const use of [store.get, () => store.update(increment), () => store.patch({})]) {
      await expect(use()).rejects.toMatchObject(coded('INVALID_STATE', 'state.count'));
    }
    expect(await adapter.read()).toEqual({ count: 12 });
  });

  test.each([
    ['set', (store) => store.set({ count: 1 }), { count: 1 }],
    ['reset', (store) => store.reset(), { count: 0 }],
    ['delete', (store) => store.delete(), null],
  ])('can be replaced with %s, even if recover throws', async (_, write, stored) => {
    for (const recover of [undefined, () => Promise.reject(new Error('boom'))]) {
      const { adapter, store } = await open({ recover });
      await write(store);
      expect([await adapter.read(), await store.get()]).toEqual([stored, stored ?? { count: 0 }]);
    }
  });

  test('is read through recover, and changes only with the next write', async () => {
    const recover = vi.fn(() => ({ count: 5 }));
    const { adapter, store } = await open({ recover });
    expect([await store.get(), await adapter.read()]).toEqual([{ count: 5 }, { count: 12 }]);
    expect(recover.mock.lastCall).toMatchObject([{ count: 12 }, coded('INVALID_STATE')]);
    await store.update(increment);
    expect(await adapter.read()).toEqual({ count: 6 });
  });

  test("is still an error if recover's result fails too", async () => {
    const { store } = await open({ recover: (stored) => stored });
    await expect(store.get()).rejects.toThrow('recover gave invalid state.count');
  });

  test("cannot be recovered from one user's request, if all users share it", async () => {
    const { store } = await open({ recover: counter({ storage: 'request' }).read });
    await expect(withStores(store.get)).rejects.toMatchObject(coded('SHARED_SCOPE', 'recover'));
  });
});

test('recover never lets an old server overwrite a newer version, but delete removes it', async () => {
  const adapter = atomicAdapter();
  await counter({ adapter, version: 2 }).set({ count: 9 });
  const old = counter({ adapter, recover: () => ({ count: 0 }) });
  await expect(old.update(increment)).rejects.toMatchObject(coded('VERSION'));
  await old.delete();
  expect(adapter.stored).toBeNull();
});
