import { expectTypeOf, test } from 'vitest';
import bigfig, { Config, cloner, merger } from '../src/index.ts';
import { range } from '../src/range.ts';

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

test('section keys vanish, and keys that only sections set are optional', () => {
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

test('a parsed source gives unknown values, or the type that is named', () => {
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
  // @ts-expect-error -- a matcher gives a boolean
  bigfig.matcher = () => 'yes';
});
