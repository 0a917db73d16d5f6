import { expectTypeOf, test } from 'vitest';
import type { Provider } from '@openfeature/server-sdk';
import bigfig, { Config, cloner, layer, merger } from 'bigfig';
import { check } from 'bigfig/check';
import { load, loadSync } from 'bigfig/load';
import { BigfigProvider } from 'bigfig/openfeature';
import { range } from 'bigfig/range';
import { z } from 'zod';

const fig = new Config({
  __options: { order: 'specificity' },
  timeout: 1000,
  since: new Date(),
  db: { hosts: ['a'], '__context?env=prod': { pool: 5 } },
  '__context?env=prod': {
    timeout: null,
    db: { ssl: true },
    '__context?tier=free': { ads: { every: 3 } },
  },
  '__context?env=dev': { debug: true },
});

test('section keys are removed, and keys that only sections set are optional', () => {
  expectTypeOf(fig.read()).toEqualTypeOf<{
    timeout: number | null;
    since: Date;
    db: { hosts: string[]; pool?: number; ssl?: boolean };
    ads?: { every?: number };
    debug?: boolean;
  }>();
});

test('a frozen result is read-only', () => {
  const result = fig.read({}, { frozen: true });
  expectTypeOf(result.db.hosts).toEqualTypeOf<readonly string[]>();
  // @ts-expect-error -- it is frozen
  result.db.pool = 1;
});

test('the prefix option is followed', () => {
  const custom = new Config({ a: 1, '@x=1': { b: '' } }, { prefix: '@', dimensions: { x: range } });
  expectTypeOf(custom.read()).toEqualTypeOf<{ a: number; b?: string }>();
});

test('a parsed source has unknown values, or the type that is named', () => {
  interface Shape {
    port: number;
    tls?: { cert: string };
  }
  expectTypeOf(new Config(JSON.parse('{}')).read()).toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf(new Config<Shape>(JSON.parse('{}')).read()).toEqualTypeOf<Shape>();
});

test('hooks can be replaced by functions that call the built-in ones', () => {
  bigfig.merger = (base, changes, options) => merger(base, changes, options);
  bigfig.cloner = (value) => (value instanceof Map ? new Map(value) : cloner(value));
  // @ts-expect-error -- a matcher returns a boolean
  bigfig.matcher = () => 'yes';
});

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

class Pool {
  #size = 1;
  get size() {
    return this.#size;
  }
}

test('a named type with no sections comes back unchanged', () => {
  interface Settings {
    limits: Record<string, number>;
    tenants: Record<string, { host: string }>;
    extra: Json;
    pool: Pool;
    parent?: Settings;
  }
  const named = new Config<Settings>(JSON.parse('{}'));
  expectTypeOf(named.read()).toEqualTypeOf<Settings>();
  expectTypeOf(named.read({}, { frozen: true }).pool).toEqualTypeOf<Pool>();
  expectTypeOf(named.read({}, { frozen: true }).extra).not.toBeAny();
  const literal = new Config({ a: 1 });
  const plain: Config = literal;
  expectTypeOf(plain.read()).toEqualTypeOf<Record<string, unknown>>();
});

test('records, recursive types and instances keep their types beside sections', () => {
  const result = new Config({
    limits: {} as Record<string, number>,
    tenants: {} as Record<string, { host: string }>,
    extra: null as Json,
    pool: new Pool(),
    bytes: new Uint8Array(),
    '__context?env=prod': {
      limits: { free: 1 },
      pool: new Pool(),
      bytes: new Uint8Array(),
      extra: { a: 1 },
    },
  }).read();
  expectTypeOf(result.limits.free).toEqualTypeOf<number | undefined>();
  expectTypeOf(result.tenants).toEqualTypeOf<Record<string, { host: string }>>();
  expectTypeOf(result.pool).toEqualTypeOf<Pool>();
  expectTypeOf(result.bytes).toExtend<Uint8Array>();
  expectTypeOf(result.extra).not.toBeAny();
});

test('the keys of a replaceable object are optional, but a key that contains only sections is not', () => {
  const result = new Config({
    db: { host: '', port: 1 },
    flags: { '__context?a=1': { beta: true } },
    '__context?a=1': { db: null },
    '__context?b=1': { db: { port: 2 } },
  }).read();
  expectTypeOf(result.db).toEqualTypeOf<
    { host: string; port: number } | { port?: number } | null
  >();
  expectTypeOf(result.flags).toEqualTypeOf<{ beta?: boolean }>();
});

test('layers are inferred together', () => {
  const layered = new Config(
    layer({ db: { host: '' }, '__context?a=1': { b: 1 } }, { db: { port: 1 } }),
  );
  expectTypeOf(layered.read()).toEqualTypeOf<{ db: { host: string; port: number }; b?: number }>();
});

test('the other entries take any Config', async () => {
  const live = await load<{ port: number }>(['a.yaml'], { env: process.env, schema: z.object({}) });
  expectTypeOf(live.current.read()).toEqualTypeOf<{ port: number }>();
  await check(fig, { schema: z.object({}) });
  expectTypeOf(new BigfigProvider(live)).toExtend<Provider>();
});

test("with a schema, load has the schema's input type", async () => {
  const schema = z.object({ port: z.number(), name: z.string().transform((text) => text.length) });
  type Input = { port: number; name: string };
  const live = await load('a.yaml', {
    schema,
    onChange: (config) => expectTypeOf(config.read()).toEqualTypeOf<Input>(),
  });
  expectTypeOf(live.current.read()).toEqualTypeOf<Input>();
  expectTypeOf(loadSync('a.yaml', { schema }).current.read()).toEqualTypeOf<Input>();
  expectTypeOf(loadSync('a.yaml', { schema: z.unknown() }).current.read()).toEqualTypeOf<
    Record<string, unknown>
  >();
  expectTypeOf(loadSync('a.yaml', { schema: z.any() }).current.read().anything).not.toBeNever();
});
