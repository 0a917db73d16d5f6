import { Redis as Upstash } from '@upstash/redis';
import { Cluster, Redis } from 'ioredis';
import { Client, Pool } from 'pg';
import postgres from 'postgres';
import { createClient, createCluster } from 'redis';
import { createStorage } from 'unstorage';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { fileAdapter } from 'rsc-state/file';
import { postgresAdapter } from 'rsc-state/postgres';
import { redisAdapter } from 'rsc-state/redis';
import { unstorageAdapter } from 'rsc-state/unstorage';
import { createServerStore, withStores } from 'rsc-state';
import type { ErrorContext, Middleware, ServerStore } from 'rsc-state';

const store = createServerStore({
  initial: () => ({ name: null as string | null, count: 0 }),
  load: async () => ({ name: 'a', count: 1 }),
  derive: ({ name }) => ({ signedIn: name !== null }),
  middleware: [({ nextState }) => nextState],
  onUpdate: (previous) => expectTypeOf(previous.count).toBeNumber(),
});

test('the state and the derived properties are inferred', () => {
  type State = { name: string | null; count: number };
  expectTypeOf(store).toEqualTypeOf<ServerStore<State, { signedIn: boolean }>>();
  expectTypeOf(store.select(({ signedIn }) => signedIn)).toBeBoolean();
  expectTypeOf(withStores(store.get)).resolves.toEqualTypeOf<State & { signedIn: boolean }>();
  expectTypeOf(createServerStore({ initial: { n: 0 } }).read()).toEqualTypeOf<{ n: number }>();
});

test('writes take the base state alone', () => {
  // @ts-expect-error -- derived
  void store.patch({ signedIn: true });
  // @ts-expect-error -- incomplete
  void store.set({ count: 1 });
  // @ts-expect-error -- returns no state
  const _forgetful: Middleware<{ n: number }> = () => {};
  void _forgetful;
});

test('real clients and schemas fit', () => {
  const config = { storage: 'persistent', initial: { n: 0 } } as {
    storage: 'persistent';
    initial: { n: number };
  };
  createServerStore({ ...config, adapter: fileAdapter('a'), schema: z.object({ n: z.number() }) });
  createServerStore({
    ...config,
    adapter: redisAdapter(createClient(), 'a', { subscriber: createClient() }),
  });
  createServerStore({ ...config, adapter: redisAdapter(new Redis(), 'a') });
  createServerStore({
    ...config,
    adapter: postgresAdapter(new Pool(), 'a', { subscriber: new Client() }),
  });
  createServerStore({ ...config, adapter: unstorageAdapter(createStorage(), 'a') });
  redisAdapter(new Cluster([]), 'a', { ttl: 1 });
  redisAdapter(createCluster({ rootNodes: [] }), 'a');
  redisAdapter(Upstash.fromEnv(), 'a');
  postgresAdapter(postgres(), 'a', { subscriber: postgres() });
  // @ts-expect-error -- a schema for another shape
  createServerStore({ ...config, schema: z.object({ n: z.string() }) });
});

test("a user store's adapter gets an id that is never null", () => {
  const cart = createServerStore({
    storage: 'user',
    id: async () => 'a' as string | null,
    initial: { items: [] as string[] },
    adapter: (id) => (expectTypeOf(id).toBeString(), fileAdapter(id)),
    derive: ({ items }) => ({ size: items.length }),
    onError: (_error, _context: ErrorContext<{ items: string[] }>) => {},
  });
  expectTypeOf(cart).toEqualTypeOf<ServerStore<{ items: string[] }, { size: number }>>();
  expectTypeOf(cart.for('b')).toEqualTypeOf(cart);
  createServerStore({
    storage: 'user',
    id: () => Math.random(),
    initial: 0,
    adapter: (id) => (expectTypeOf(id).toBeNumber(), fileAdapter(`${id}`)),
  });
  // @ts-expect-error -- one adapter for all users
  createServerStore({ storage: 'user', id: () => 'a', initial: 0, adapter: fileAdapter('a') });
});

test('a seed has the state of its store', () => {
  const names = createServerStore({ initial: [] as string[] });
  const result = withStores(
    () => 1,
    [
      [store, { name: null, count: 1 }],
      [names, ['a']],
    ],
  );
  expectTypeOf(result).toBeNumber();
  // @ts-expect-error -- another store's state
  withStores(() => 1, [[store, ['a']]]);
});
