import { Config, merger } from 'bigfig';
import { range } from 'bigfig/range';
import { expect, test } from 'vitest';

const client = { runtime: 'client' };

test('merges the decided sections into the root, and keeps the open ones', () => {
  const fig = new Config({
    a: 1,
    '__context?runtime=client': { a: 2, '__context?env=prod': { b: 3 } },
    '__context?runtime=server': { a: 4 },
  });
  expect(fig.specialize(client)).toEqual({ a: 2, '__context?env=prod': { b: 3 } });
  expect(fig.specialize({ ...client, env: 'prod' })).toEqual({ a: 2, b: 3 });
  expect(fig.specialize({ runtime: undefined })).toEqual({ a: 1 });
});

test.each([
  ['a server section', { '__context?runtime=server': { k: 'CANARY' } }],
  ['a section within one', { '__context?runtime=server': { '__context?env=CANARY': { k: 1 } } }],
  [
    'one within another',
    { db: { '__context?env=a': { '__context?runtime=server': { CANARY: 1 } } } },
  ],
  [
    'a root value that the client overrides',
    { k: { CANARY: 1 }, '__context?runtime=client': { k: 0 } },
  ],
  [
    'a section that it overrides',
    { '__context?env=a': { k: 'CANARY' }, '__context?runtime=client': { k: {} } },
  ],
  [
    'a section that it overrides under the same condition',
    { '__context?env=a': { k: 'CANARY', '__context?runtime=client': { k: null } } },
  ],
  [
    "the server's dimensions",
    {
      __options: {
        dimensions: { runtime: ['client', 'server', 'CANARY'], rack: ['CANARY'], env: true },
      },
      '__context?runtime=server&rack=CANARY': { k: 1 },
      '__context?env=a': { k: 2 },
    },
  ],
])('the client gets nothing of %s', (_, source) => {
  expect(JSON.stringify(source)).toContain('CANARY');
  expect(JSON.stringify(new Config(source).specialize(client))).not.toContain('CANARY');
});

test('the result carries the prefix, order and hierarchies that it needs', () => {
  const fig = new Config(
    { '@env=prod&runtime=client': { x: 'narrow' }, '@env=prod': { x: 'wide' } },
    { prefix: '@', order: 'specificity', dimensions: { env: ['prod/east'], runtime: true } },
  );
  expect(new Config(fig.specialize(client)).read({ env: 'prod/east' })).toEqual({ x: 'narrow' });
});

test('conditions on one dimension stay nested', () => {
  const source = { '__context?env=a&env=b&k=1': { '__context?env=b': { x: 1 } } };
  expect(new Config(source).specialize(client)).toEqual(source);
});

test('a dimension with a matcher must be passed to the new Config again', () => {
  const dimensions = { age: range };
  const source = new Config({ '__context?age=18..': { adult: true } }, { dimensions }).specialize(
    {},
  );
  expect(() => new Config(source)).toThrow('At dimensions.age');
  expect(new Config(source, { dimensions }).read({ age: 20 })).toEqual({ adult: true });
});

test('with a merger of your own, overridden values are kept for it', () => {
  const options = { merger: (base, { n = 0 }) => merger(base, { n: n + (base.n ?? 0) }) };
  const fig = new Config({ n: 1, '__context?runtime=client': { n: 2 } }, options);
  expect(new Config(fig.specialize(client), options).read()).toEqual({ n: 3 });
});

test.each(['runtme', 'Runtime', 'run_time', 'rnutime'])('the misspelt key %s throws', (key) => {
  const source = { '__context?runtime=server': { password: 'secret' } };
  for (const options of [{}, { dimensions: { runtime: ['server', 'client'] } }]) {
    const fig = new Config(source, options);
    expect(() => fig.specialize({ [key]: 'client' })).toThrow('Did you mean "runtime"?');
    expect(fig.specialize({ [key]: 1, other: 1, ...client })).toEqual({});
  }
});

test.each([
  [['acme/eu', 'globex'], 'acme/eu'],
  [{ holding: { acme: { eu: null }, globex: null } }, 'eu'],
])('of %j, only the values that are used or lie below one are sent', (tenant, below) => {
  const sent = new Config(
    { '__context?tenant=acme': { a: 1 } },
    { dimensions: { tenant } },
  ).specialize({});
  expect(JSON.stringify(sent)).not.toMatch(/globex|holding/);
  expect(new Config(sent).read({ tenant: below })).toEqual({ a: 1 });
});

test.each([[['prod']], [['prod', 'dev']]])(
  'the result stays near the size of a source that repeats %j',
  (envs) => {
    const sections = Object.fromEntries(envs.map((env) => [`__context?env=${env}`, { a: env }]));
    const source = Object.fromEntries(
      Array.from({ length: 3000 }, (_, n) => [`svc${n}`, { a: 1, ...sections }]),
    );
    const fig = new Config(source);
    const sent = fig.specialize(client);
    expect(JSON.stringify(sent).length).toBeLessThan(1.6 * JSON.stringify(source).length);
    expect(new Config(sent).read({ env: 'prod' })).toEqual(fig.read({ env: 'prod' }));
    expect(fig.explain({ env: 'prod' })).toHaveLength(3000);
  },
);

test('a two-letter key is a typo if its letters are swapped, but not if one differs', () => {
  const source = { '__context?os=linux': { a: 1 } };
  expect(() => new Config(source).specialize({ so: 'mac' })).toThrow('Did you mean "os"?');
  expect(new Config(source).specialize({ ok: true })).toEqual(source);
});
