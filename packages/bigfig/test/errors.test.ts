import { BigfigError, Config, cloner } from 'bigfig';
import { range } from 'bigfig/range';
import { expect, test, vi } from 'vitest';

const nest = (depth) => Array.from({ length: depth }).reduce((inner) => ({ a: inner }), 1);
const cycle = { a: { list: [] } };
cycle.a.list.push(cycle.a);
const aliases = Array.from({ length: 40 }).reduce((inner) => [inner, inner], 1);
const dimensions = { env: ['dev', 'prod/east', 'staging'], region: true, age: range };

test.each([
  ['INVALID_SOURCE', 'At the root: expected a plain object', null],
  ['INVALID_SOURCE', 'At the root: expected a plain object', []],
  ['INVALID_SOURCE', 'At the root: expected a plain object', new Map()],
  ['INVALID_SOURCE', 'At db.__context?a=1: expected a plain', { db: { '__context?a=1': null } }],
  ['INVALID_SOURCE', 'At __context?a=1: expected a plain', { '__context?a=1': [] }],
  [
    'INVALID_SOURCE',
    'At __context?a=1.db.__context?a=2: contradicts a=1',
    { '__context?a=1': { db: { '__context?a=2': {} } } },
  ],
  [
    'INVALID_SOURCE',
    'At list.0.x.__context?a=1: a section is inside an array',
    { list: [{ x: { '__context?a=1': {} } }] },
  ],
  ['INVALID_SOURCE', 'At a.list.0: a value is inside a cycle', cycle],
  ['LIMIT', 'nested more than 512 deep', nest(100_000)],
  ['LIMIT', 'more than 2000000 values', { aliases }],
  ['UNKNOWN_NAME', 'option "ordre". Did you mean "order"?', { __options: { ordre: 1 } }],
  ['UNKNOWN_NAME', 'Did you mean "specificity"?', {}, { order: 'specifity' }],
  ['UNKNOWN_NAME', 'Did you mean "dimensions"?', {}, { dimension: { env: ['prod'] } }],
  ['UNKNOWN_NAME', 'option "frozen". Known: prefix, order,', {}, { frozen: true }],
  ['INVALID_OPTION', 'got an instance of Map', {}, { dimensions: new Map() }],
  [
    'INVALID_OPTION',
    'At __options.cacheSize: expected a number from 0, got "big"',
    { __options: { cacheSize: 'big' } },
  ],
  ['INVALID_OPTION', 'At merger: expected a function, got "deep"', {}, { merger: 'deep' }],
  ['INVALID_OPTION', 'At prefix: expected text', {}, { prefix: /x/ }],
  ['INVALID_OPTION', '"a" appears twice', {}, { dimensions: { env: { a: null, b: { a: null } } } }],
  [
    'INVALID_OPTION',
    'At dimensions.env.prod: expected an object of values',
    {},
    { dimensions: { env: { prod: ['east'] } } },
  ],
  [
    'INVALID_OPTION',
    'such as "dev" or "prod/east"',
    {},
    { dimensions: { env: ['dev', { prod: ['east'] }] } },
  ],
  ['INVALID_OPTION', 'Pass the matcher', { __options: { dimensions: { b: 'range' } } }],
  ['INVALID_OPTION', 'At db.__options: __options is inside a key', { db: { __options: {} } }],
  [
    'INVALID_SOURCE',
    'got a number. A section holds the keys',
    { timeout: { '__context?env=prod': 300 } },
  ],
  ['INVALID_SOURCE', 'Did you mean "__options"?', { __option: { order: 'specificity' } }],
  [
    'INVALID_SOURCE',
    'At pool: a section is inside a class instance',
    { pool: Object.assign(new (class {})(), { db: { '__context?a=1': {} } }) },
  ],
  ...[
    '_context?',
    '__context:',
    '__contex?',
    '__Context?',
    '__contetx?',
    ' __context?',
    '__context',
  ].map((prefix) => [
    'INVALID_SOURCE',
    'this key would be data for every context',
    { db: { [`${prefix}runtime=server`]: { password: 'secret' } } },
  ]),
  ...[
    'env:prod',
    'env',
    'env!=prod',
    'env==prod',
    'env = prod',
    'env=prod & a=1',
    '=x',
    'v>=2',
    'env=prod,runtime=server',
    'env=prod; runtime=server',
    'env=prod runtime=server',
    'env=prod?runtime=server',
    'env=prod&amp;runtime=server',
  ].map((query) => ['INVALID_SOURCE', 'is not a condition', { [`__context?${query}`]: {} }]),
  [
    'UNKNOWN_NAME',
    'Did you mean "development"?',
    { '__context?env=dev': {} },
    { dimensions: { env: ['test', 'development'] } },
  ],
  ['UNKNOWN_NAME', 'Did you mean "prod/east"?', { '__context?env=east': {} }, { dimensions }],
  [
    'UNKNOWN_NAME',
    'Known: dev, prod, prod/east, staging.',
    { '__context?env=canary': {} },
    { dimensions },
  ],
  ['UNKNOWN_NAME', 'Known: none.', { '__context?env=a': {} }, { dimensions: { env: [] } }],
  [
    'UNKNOWN_NAME',
    'Known: age. To allow it with any value, declare env: true.',
    { '__context?env=a': {} },
    { dimensions: { age: range } },
  ],
  ['INVALID_OPTION', 'At prefix', {}, { prefix: '' }],
  ['INVALID_OPTION', 'At dimensions.env', {}, { dimensions: { env: 'prod' } }],
  ['INVALID_OPTION', 'At dimensions.env', {}, { dimensions: { env: { a: { a: null } } } }],
  ['INVALID_OPTION', '__options is inside a section', { '__context?': { __options: {} } }],
  [
    'UNKNOWN_NAME',
    'At db.__context?regoin=eu: unknown dimension "regoin". Did you mean "region"?',
    { db: { '__context?regoin=eu': {} } },
    { dimensions },
  ],
  ...[
    ['prdo', 'prod'],
    ['PROD', 'prod'],
    ['prod/est', 'prod/east'],
    ['stage', 'staging'],
  ].map(([typo, meant]) => [
    'UNKNOWN_NAME',
    `unknown env "${typo}". Did you mean "${meant}"?`,
    { [`__context?env=${typo}`]: {} },
    { dimensions },
  ]),
  [
    'INVALID_SOURCE',
    'At __context?age=x..: the range',
    { '__context?age=x..': {} },
    { dimensions },
  ],
])('%s: %s', (code, message, source, options) => {
  const build = () => new Config(source, options);
  expect(build).toThrow(BigfigError);
  expect(build).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(message) }),
  );
});

test('an error has its path, and does not affect the next Config', () => {
  expect(() => new Config(cycle)).toThrow(expect.objectContaining({ path: ['a', 'list', '0'] }));
  expect(new Config({ a: { '__context?': { b: 1 } } }).read()).toEqual({ a: { b: 1 } });
});

test('a repeated condition, a shared object and nesting up to the limit are allowed', () => {
  const shared = { n: 1 };
  const fig = new Config({ '__context?a=1': { '__context?a=1': { x: shared, y: shared } } });
  expect(fig.read({ a: 1 })).toEqual({ x: shared, y: shared });
  const deep = new Config(nest(512), { cloner: (value) => cloner(value) });
  expect(JSON.stringify(deep.read())).toBe(JSON.stringify(nest(512)));
});

test('the error for a bad argument names that argument', () => {
  const fig = new Config({});
  expect(() => fig.read('prod')).toThrow('At context: expected a plain object');
  expect(() => fig.specialize()).toThrow(/At context: .* got undefined/);
  expect(() => fig.merge([{}, null])).toThrow('At 1: expected a plain object');
  expect(() => fig.merge([cycle])).toThrow('cycle');
  expect(() => cloner(cycle)).toThrow('cycle');
});

test('keys that only resemble the prefix are data', () => {
  const source = {
    context: { a: 1 },
    __contextual: {},
    'a=b': 1,
    options: {},
    list: [{ __options: 1 }],
  };
  expect(new Config(source).read()).toEqual(source);
});

test("ycb's lists and wildcards print a warning, unless the dimension is declared", () => {
  using warn = vi.spyOn(console, 'warn').mockReturnValue();
  const source = { '__context?env=dev,test': { a: 1 }, '__context?env=*': {} };
  new Config(source, { dimensions: { env: true } });
  expect(warn).not.toHaveBeenCalled();
  expect(new Config(source).read({ env: 'dev,test' })).toEqual({ a: 1 });
  expect(warn.mock.calls.join()).toMatch(/env=dev,test matches only.*env=\* matches only/);
});

test.each(['/search?q=1', 'YQ==', 'cn=a,ou=b', 'New York'])('%s is one value', (value) => {
  const fig = new Config({ [`__context?v=${value}`]: { a: 1 } }, { dimensions: { v: true } });
  expect(fig.read({ v: value })).toEqual({ a: 1 });
});

test.each(['context?', '__ctx?', '**context?', 'db.__context?'])(
  'a key that starts with %s stays data, with a warning',
  (start) => {
    using warn = vi.spyOn(console, 'warn').mockReturnValue();
    const source = { [`${start}runtime=server`]: { a: 1 }, '/context?id=1': { a: 2 } };
    expect(new Config(source).read()).toEqual(source);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(`${start}runtime=server is data`)]]);
  },
);

test('a section in a list inside a class instance throws', () => {
  const list = [{ '__context?runtime=server': { password: 'secret' } }];
  for (const pool of [Object.assign(new (class {})(), { list }), new Set(list)]) {
    expect(() => new Config({ pool })).toThrow('At pool: a section is inside a class instance');
  }
});
