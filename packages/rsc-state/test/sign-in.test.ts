import { setTimeout as sleep } from 'node:timers/promises';
import { withStores } from 'rsc-state';
import { redisAdapter } from 'rsc-state/redis';
import { describe, expect, test, vi } from 'vitest';
import { userStore } from './support/contract.ts';
import {
  atomicAdapter,
  coded,
  counter,
  fakeRedis,
  increment,
  memoryAdapter,
  tick,
} from './support/helpers.ts';

const add = (item) => (items) => [...items, item];

function shop(config) {
  const places = { guest: atomicAdapter(['tea', 'jam']), ada: atomicAdapter(['milk']) };
  const session = { id: 'guest' };
  const cart = counter({
    storage: 'user',
    initial: [],
    id: () => session.id,
    adapter: (id) => places[id],
    ...config,
  });
  const stored = () => ({ guest: places.guest.stored, ada: places.ada.stored });
  return { cart, session, places, stored };
}

describe('a change of user', () => {
  test('sends the write and later reads to the new user', async () => {
    const { cart, session, stored } = shop();
    await withStores(async () => {
      const mine = await cart.get();
      session.id = 'ada';
      await cart.update((items) => [...items, ...mine]);
      expect([cart.read(), await cart.get()]).toEqual([stored().ada, stored().ada]);
    });
    expect(stored()).toEqual({ guest: ['tea', 'jam'], ada: ['milk', 'tea', 'jam'] });
  });

  test('leaves an earlier write with the earlier user, however slow its id', async () => {
    const id = vi.fn().mockReturnValueOnce(sleep(20, 'guest')).mockReturnValue('ada');
    const { cart, stored } = shop({ id });
    await withStores(async () => {
      const writes = [cart.update(add('first')), cart.update(add('second'))];
      expect(await cart.get()).toEqual(['milk', 'second']);
      await Promise.all(writes);
      expect(cart.read()).toEqual(['milk', 'second']);
    });
    expect(stored().guest).toEqual(['tea', 'jam', 'first']);
  });

  test("to nobody rejects the write, and hides the previous user's state", async () => {
    const { cart, session, stored } = shop();
    await withStores(async () => {
      await cart.get();
      session.id = null;
      await expect(cart.reset()).rejects.toMatchObject(coded('NO_USER'));
      expect([cart.read(), await cart.get()]).toEqual([[], []]);
      session.id = 'ada';
      await cart.update(add('tea'));
    });
    expect(stored()).toEqual({ guest: ['tea', 'jam'], ada: ['milk', 'tea'] });
  });

  test('that cannot be checked rejects the write', async () => {
    const down = new Error('down');
    const { cart, stored } = shop({
      id: vi.fn().mockReturnValueOnce('guest').mockRejectedValue(down),
    });
    await withStores(async () => {
      await cart.get();
      await expect(cart.reset()).rejects.toBe(down);
    });
    expect(stored().guest).toEqual(['tea', 'jam']);
  });
});

describe('for(id)', () => {
  test("merges a guest's cart outside any request, without asking id", async () => {
    const id = vi.fn();
    const { cart, stored } = shop({ id });
    const guest = await cart.for('guest').get();
    await cart.for('ada').update((mine) => [...mine, ...guest]);
    await cart.for('guest').delete();
    expect(stored()).toEqual({ guest: null, ada: ['milk', 'tea', 'jam'] });
    expect(id).not.toHaveBeenCalled();
  });

  test('in a request, shares state with the store only for the same user', () => {
    const { cart } = shop();
    return withStores(async () => {
      await cart.get();
      await cart.for('ada').update(add('bread'));
      expect([cart.read(), cart.for('ada').read()]).toEqual([
        ['tea', 'jam'],
        ['milk', 'bread'],
      ]);
      await cart.for('guest').delete();
      expect(await cart.get()).toEqual([]);
    });
  });

  test('runs derive, middleware and hooks', async () => {
    const onUpdate = vi.fn();
    const { cart } = shop({
      derive: (items) => ({ size: items.length }),
      middleware: [({ nextState }) => nextState.toSorted()],
      onUpdate,
    });
    await cart.for('ada').update(add('bread'));
    expect(onUpdate.mock.calls).toEqual([[['milk'], ['bread', 'milk']]]);
    expect((await cart.for('ada').get()).size).toBe(2);
  });

  test.each([atomicAdapter, memoryAdapter])(
    'that is kept does not go stale, on %o',
    async (make) => {
      const adapter = make(['tea']);
      const ada = shop({ adapter: () => adapter }).cart.for('ada');
      await ada.get();
      adapter.stored = ['jam'];
      expect(await ada.get()).toEqual(['jam']);
    },
  );

  test.each([
    [undefined, 'NO_USER'],
    ['', 'NO_USER'],
    [{ id: 1 }, 'INVALID_CONFIG'],
  ])('throws for %o', (id, code) => {
    expect(() => shop().cart.for(id)).toThrow(expect.objectContaining(coded(code, 'for()')));
  });
});

describe('delete()', () => {
  test('returns a store in memory to its initial state', async () => {
    const store = counter();
    await store.update(increment);
    await store.delete();
    expect(store.read()).toEqual({ count: 0 });
  });

  test.each([atomicAdapter, memoryAdapter])('rejects if %o has no delete', async (make) => {
    const store = counter({ adapter: { ...make({ count: 3 }), delete: undefined } });
    await expect(store.delete()).rejects.toMatchObject(coded('INVALID_CONFIG', 'Add delete()'));
    expect(await store.get()).toEqual({ count: 3 });
  });

  test('rejects on a request store', () =>
    expect(withStores(counter({ storage: 'request' }).delete)).rejects.toThrow('delete() needs'));
});

describe("one user's requests", () => {
  const items = Array.from({ length: 200 }, (_, item) => item);

  test('are stored together, in order', async () => {
    const redis = fakeRedis();
    const { store, as } = userStore((id) => redisAdapter(redis, id));
    await Promise.all(items.map((item) => as('team', () => store.update(add(item)))));
    expect(await store.for('team').get()).toEqual(items);
    expect(redis.eval).toHaveBeenCalledTimes(3);
  });

  test("never conflict on the app's own adapter", async () => {
    const adapter = atomicAdapter();
    const { store, as } = userStore(() => ({ ...adapter }));
    await Promise.all(items.map((item) => as('team', () => store.update(add(item)))));
    expect(adapter.stored).toEqual(items);
    expect(adapter.compareAndSet).toHaveBeenCalledTimes(200);
  });

  test('each read the store in their own middleware', async () => {
    const redis = fakeRedis();
    const { cart } = shop({
      adapter: (id) => redisAdapter(redis, id),
      middleware: [({ nextState }) => cart.get().then(() => nextState)],
    });
    await Promise.all([1, 2, 3].map((item) => withStores(() => cart.update(add(item)))));
    expect(await withStores(cart.get)).toEqual([1, 2, 3]);
  });

  test('stay apart if the id has a database for each tenant', async () => {
    const databases = { acme: fakeRedis(), globex: fakeRedis() };
    const tenant = counter({ storage: 'request', initial: '' });
    const { cart } = shop({ adapter: (id) => redisAdapter(databases[tenant.read()], id) });
    const as = (name, work) => withStores(work, [[tenant, name]]);
    const names = ['acme', 'acme', 'globex', 'acme', 'globex'];
    await Promise.all(names.map((name) => as(name, () => cart.update(add(name)))));
    expect(await as('globex', cart.get)).toEqual(['globex', 'globex']);
  });

  test('are blocked by a reducer that hangs only until its timeout', async () => {
    const redis = fakeRedis();
    const { store, as } = userStore(
      vi
        .fn((id) => redisAdapter(redis, id, { timeout: 0 }))
        .mockReturnValueOnce(redisAdapter(redis, 'a', { timeout: 50 })),
    );
    const hung = as('a', () => store.update(() => new Promise(() => {}))).catch((error) => error);
    await tick();
    await as('a', () => store.update(add('tea')));
    expect([await hung, await as('a', store.get)]).toMatchObject([coded('BACKEND'), ['tea']]);
  });
});
