import { Redis } from 'ioredis';
import { Client, Pool } from 'pg';
import { createClient } from 'redis';
import { createStorage } from 'unstorage';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { fileAdapter } from '../src/adapters/file.ts';
import { postgresAdapter } from '../src/adapters/postgres.ts';
import { redisAdapter } from '../src/adapters/redis.ts';
import { unstorageAdapter } from '../src/adapters/unstorage.ts';
import { createServerStore, withStores } from '../src/index.ts';
import type { Middleware, ServerStore } from '../src/index.ts';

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
  // @ts-expect-error -- gives no state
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
  // @ts-expect-error -- a schema for another shape
  createServerStore({ ...config, schema: z.object({ n: z.string() }) });
});
