import bigfig, { Config, cloner, matcher, merger } from 'bigfig';
import { afterEach, expect, test, vi } from 'vitest';
import { run } from '../../../scripts/testing/process.ts';

afterEach(() => void Object.assign(bigfig, { cloner, matcher, merger }));

const source = {
  a: { list: [1] },
  '__context?env=prod': { a: { list: [2] }, '__context?k=1&k=2': {} },
};
const prod = { env: 'prod' };

function concatenating(base, changes, options) {
  const joined = Object.entries(changes).map(([key, value]) => [
    key,
    Array.isArray(base[key]) ? [...base[key], ...value] : value,
  ]);
  return merger(base, Object.fromEntries(joined), options);
}

test('the built-in hooks can be called without a Config', () => {
  expect(matcher({ a: '1', b: ['x', 'y'] }, { a: 1, b: 'y', c: 0 })).toBe(true);
  expect(matcher({ a: '1', b: 'x' }, { a: 1 })).toBe(false);
  expect(matcher({}, {})).toBe(true);

  const base = { a: { b: 1 } };
  const changes = { a: { c: [{ d: new Date(1) }] } };
  expect(merger(base, changes)).toBe(base);
  expect(base).toEqual({ a: { b: 1, c: [{ d: new Date(1) }] } });
  expect(base.a.c[0].d).not.toBe(changes.a.c[0].d);
  expect(cloner(changes)).toEqual(changes);
  expect(cloner(changes).a.c).not.toBe(changes.a.c);
});

test('an assigned merger applies at any depth on the next call, until it is undone', () => {
  const fig = new Config(source);
  const lists = () => [fig.read(prod).a.list, fig.read(prod, { frozen: true }).a.list];
  expect(lists()).toEqual([[2], [2]]);
  bigfig.merger = concatenating;
  expect(lists()).toEqual([
    [1, 2],
    [1, 2],
  ]);
  bigfig.merger = merger;
  expect(lists()).toEqual([[2], [2]]);
});

test('a hook assigned through require reaches a Config from import', async () => {
  const script = `require('bigfig').matcher = () => true;
    import('bigfig').then(({ Config }) => console.log(new Config({ '__context?a=1': { x: 'yes' } }).read().x));`;
  expect(await run('node', ['-e', script], { cwd: import.meta.dirname })).toBe('yes\n');
});

test('a cloner is called for values at any depth', () => {
  const map = new Map([[1, 2]]);
  const copyMaps = (value) => (value instanceof Map ? new Map(value) : cloner(value));
  const input = { a: [{ map }] };
  const results = [new Config(input, { cloner: copyMaps }).read()];
  bigfig.cloner = copyMaps;
  results.push(new Config(input).read());
  for (const { a } of results) {
    expect(a[0].map).toEqual(map);
    expect(a[0].map).not.toBe(map);
  }
});

test('with a cloner, later edits to an instance in the source have no effect', () => {
  const roles = new Set(['read']);
  const fig = new Config(
    { roles },
    { cloner: (value) => (value instanceof Set ? new Set(value) : cloner(value)) },
  );
  roles.add('write');
  expect(fig.read().roles).toEqual(new Set(['read']));
});

test('a matcher is called for the root and every section on every read, with the call options', () => {
  const fig = new Config(source);
  const options = { mine: 1 };
  bigfig.matcher = vi.fn(matcher);
  fig.read({}, options);
  fig.read({}, options);
  const once = [{}, prod, { env: 'prod', k: ['1', '2'] }].map((section) => [section, {}, options]);
  expect(bigfig.matcher.mock.calls).toEqual([...once, ...once]);
});

test.each([
  ['env=prod', 'env=prod', true],
  ['env=prod&env=dev', 'env=prod', true],
  ['env=dev', 'env=prod&env=dev', false],
])('a replaced matcher decides both %s and the nested %s', (outer, inner, applies) => {
  const fig = new Config(
    { x: false, [`__context?${outer}`]: { [`__context?${inner}`]: { x: true } } },
    { matcher: (section, { env }) => matcher(section, { env: env?.toLowerCase() }) },
  );
  expect(fig.read({ env: 'PROD' }).x).toBe(applies);
  expect(new Config(fig.specialize({ env: 'PROD' })).read().x).toBe(applies);
});

test('a matcher is called once for a section that repeats a condition', () => {
  const spy = vi.fn(() => true);
  new Config({ '__context?env=prod': { '__context?env=prod': {} } }, { matcher: spy }).read();
  expect(spy.mock.calls.map(([section]) => section)).toEqual([{}, prod, prod]);
});

test('call options reach the merger and the cloner', () => {
  const hooks = { merger: vi.fn(merger), cloner: vi.fn(cloner) };
  const options = { mine: 1 };
  new Config(source, hooks).read(prod, options);
  expect(new Set(hooks.merger.mock.calls.map((args) => args[2]))).toEqual(new Set([options]));
  expect(new Set(hooks.cloner.mock.calls.map((args) => args[1]))).toEqual(new Set([options]));
});

test('hooks that mutate their arguments corrupt no later read', () => {
  const fig = new Config(source);
  bigfig.cloner = (value) => value;
  bigfig.matcher = (section) => !!(section.env = 'changed');
  bigfig.merger = (base, changes) => {
    base.a?.list.push('changed');
    return Object.assign(base, changes);
  };
  fig.read(prod).a.list.push('changed');
  Object.assign(bigfig, { cloner, matcher, merger });
  expect([fig.read(), fig.read(prod)]).toEqual([{ a: { list: [1] } }, { a: { list: [2] } }]);
});

test("a Config's own hook overrides the shared one, and does not affect other Configs", () => {
  const other = new Config(source);
  let inner;
  const fig = new Config(source, {
    matcher: undefined,
    merger: (...args) => {
      inner = other.merge(other.match(prod));
      return concatenating(...args);
    },
  });
  bigfig.merger = (...args) => merger(...args);
  expect(fig.read(prod).a.list).toEqual([1, 2]);
  expect(inner.a.list).toEqual([2]);
});

test('a hook that throws does not affect later calls', () => {
  const fail = () => {
    throw new Error('mine');
  };
  expect(() => new Config(source, { cloner: fail }).read()).toThrow('mine');
  expect(cloner({ a: [1] })).toEqual({ a: [1] });
});
