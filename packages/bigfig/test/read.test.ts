import { runInNewContext } from 'node:vm';
import { Config } from 'bigfig';
import { parse as parseToml } from 'smol-toml';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const source = () => ({
  timeout: 1000,
  db: { host: 'localhost', '__context?env=prod': { host: 'db.internal' } },
  '__context?env=prod&region=eu': { timeout: 300, '__context?tier=free': { timeout: 100 } },
});

describe('sections', () => {
  test.each([
    [undefined, 1000, 'localhost'],
    [{ env: 'prod' }, 1000, 'db.internal'],
    [{ env: 'prod', region: 'eu' }, 300, 'db.internal'],
    [{ env: 'prod', region: 'eu', tier: 'free' }, 100, 'db.internal'],
    [{ tier: 'free' }, 1000, 'localhost'],
  ])('apply with their parents in %j', (context, timeout, host) => {
    expect(new Config(source()).read(context)).toEqual({ timeout, db: { host } });
  });

  test('are listed by match, root first and wrapped in their path', () => {
    expect(new Config(source()).match({ env: 'prod', region: 'eu' })).toEqual([
      { timeout: 1000, db: { host: 'localhost' } },
      { db: { host: 'db.internal' } },
      { timeout: 300 },
    ]);
  });

  test('override plain keys written after them, and always match when empty', () => {
    expect(new Config({ '__context?': { a: 2 }, a: 1 }).read()).toEqual({ a: 2 });
  });

  test('apply depth first', () => {
    const fig = new Config({
      '__context?a=1': { '__context?b=1': { x: 'inner' }, x: 'outer' },
      '__context?c=1': { x: 'last' },
    });
    expect(fig.read({ a: 1, b: 1 }).x).toBe('inner');
    expect(fig.read({ a: 1, b: 1, c: 1 }).x).toBe('last');
  });

  test('do not replace a value if the only section under its key does not match', () => {
    const fig = new Config({
      cache: false,
      '__context?a=1': { cache: { '__context?b=1': { ttl: 1 } } },
    });
    expect(fig.read({ a: 1 })).toEqual({ cache: false });
    expect(fig.read({ a: 1, b: 1 })).toEqual({ cache: { ttl: 1 } });
  });

  test('decode their query', () => {
    const fig = new Config({ '__context?full+name=Zo%C3%AB+%26+co&c=#fff': { hit: true } });
    expect(fig.read({ 'full name': 'Zoë & co', c: '#fff' })).toEqual({ hit: true });
  });

  test.each([
    ['1', 1, true],
    ['false', false, true],
    ['7', 7n, true],
    ['', '', true],
    ['undefined', undefined, false],
    ['null', null, false],
    ['a&k=b', 'b', true],
    ['a', ['z', 'a'], true],
    ['a', [], false],
    ['a', 'a/b', false],
    ['%5Bobject+Object%5D', {}, false],
  ])('k=%s against %o: %s', (query, k, hit) => {
    const fig = new Config({ hit: false, [`__context?k=${query}`]: { hit: true } });
    expect(fig.read({ k }).hit).toBe(hit);
    expect(fig.read({ k }, { frozen: true }).hit).toBe(hit);
  });

  test('apply once when several of their values match', () => {
    const fig = new Config({ '__context?k=a&k=b': { x: 1 } });
    expect(fig.match({ k: ['a', 'b'] })).toEqual([{}, { x: 1 }]);
  });

  test('keep their order among thousands', () => {
    const keys = Array.from({ length: 3000 }, (_, n) => [`__context?d${n % 70}=${n}`, { n }]);
    const fig = new Config(Object.fromEntries(keys));
    const context = { d59: 2999, d31: 31, d32: 32, d0: 70 };
    expect(fig.match(context).slice(1)).toEqual([{ n: 31 }, { n: 32 }, { n: 70 }, { n: 2999 }]);
    expect(fig.read(context, { frozen: true })).toEqual({ n: 2999 });
    expect(fig.read({ ...context, d59: 59 }, { frozen: true })).toEqual({ n: 70 });
  });
});

describe('contexts', () => {
  const fig = new Config({
    '__context?Env=prod': { prod: true },
    '__context?size=1': { size: true },
  });

  test.each([
    new URLSearchParams('Env=prod'),
    new Headers({ env: 'prod' }),
    new Map([['Env', 'prod']]),
    new URLSearchParams('Env=prod&Env=dev'),
    { Env: new Set(['dev', 'prod']) },
    Object.create({ Env: 'prod' }),
  ])('%o is read, and decides a dimension', (context) => {
    expect(fig.read(context)).toEqual({ prod: true });
    expect(fig.read(context, { frozen: true })).toEqual({ prod: true });
    expect(fig.specialize(context)).toEqual({ prod: true, '__context?size=1': { size: true } });
  });

  test('process.env can be a context', () => {
    vi.stubEnv('Env', 'prod');
    onTestFinished(() => vi.unstubAllEnvs());
    expect(fig.specialize(process.env).prod).toBe(true);
  });

  test.each([Promise.resolve({}), ['prod'], new Set(), 'prod'])('%o throws', (context) => {
    for (const method of ['read', 'match', 'explain', 'specialize']) {
      expect(() => fig[method](context)).toThrow(
        expect.objectContaining({ code: 'INVALID_CONTEXT' }),
      );
    }
  });
});

describe('values', () => {
  test("a subclass of Date keeps its class, as TOML's times need", () => {
    const fig = new Config(parseToml('t = 07:32:00'));
    for (const frozen of [false, true]) {
      expect(JSON.stringify(fig.read({}, { frozen }))).toBe('{"t":"07:32:00.000"}');
    }
  });

  test.each([
    [{ a: 1 }, { b: 2 }, { a: 1, b: 2 }],
    [{ a: 1 }, null, null],
    [[1, 2], [3], [3]],
    [[1, 2], { a: 1 }, { a: 1 }],
    [new Date(0), { a: 1 }, { a: 1 }],
    [{ a: 1 }, new Date(0), new Date(0)],
    [new Map(), { a: 1 }, { a: 1 }],
  ])('%o overridden by %o is %o', (base, change, expected) => {
    const fig = new Config({ x: base, '__context?': { x: change } });
    expect(fig.read()).toStrictEqual({ x: expected });
    expect(fig.merge(fig.match())).toStrictEqual({ x: expected });
  });

  test('instances pass through, unchanged by sections', () => {
    const pool = Object.create({ connect() {} });
    const fig = new Config({ pool, '__context?k=1': { pool: { size: 1 } } });
    expect(fig.read({ k: 1 })).toEqual({ pool: { size: 1 } });
    expect(fig.read().pool).toBe(pool);
    expect(Object.keys(pool)).toEqual([]);
  });

  test('objects with no prototype, or from another realm, are plain', () => {
    const foreign = runInNewContext('({ a: { b: 1, when: new Date(5) } })');
    foreign['__context?'] = Object.assign(Object.create(null), { a: { c: 2 } });
    expect(new Config(foreign).read()).toStrictEqual({ a: { b: 1, when: new Date(5), c: 2 } });
  });

  test('constructor and toString are ordinary keys and dimensions', () => {
    const fig = new Config({
      toString: 1,
      '__context?constructor=x': { constructor: { prototype: { polluted: 1 } } },
    });
    expect(Object.entries(fig.read())).toEqual([['toString', 1]]);
    expect(fig.read({ constructor: 'x' }).constructor).toEqual({ prototype: { polluted: 1 } });
    expect({}.polluted).toBeUndefined();
  });

  test('__proto__ changes no prototype', () => {
    const hostile = '{ "__proto__": { "polluted": 1 } }';
    const fig = new Config(JSON.parse(`{ "a": ${hostile}, "__context?": ${hostile} }`));
    for (const result of [fig.read(), fig.read().a, fig.merge([JSON.parse(hostile)]), {}]) {
      expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
      expect(result.polluted).toBeUndefined();
    }
  });
});

describe('isolation', () => {
  const deep = () => ({ a: { list: [{ n: 1 }], when: new Date(5) } });
  const spoil = ({ a }) => {
    a.list[0].n = 9;
    a.when.setTime(9);
    a.extra = true;
  };

  test('edits to the source, a result or a match change no later read', () => {
    const input = { ...deep(), '__context?k=1': deep() };
    const fig = new Config(input);
    [input, input['__context?k=1']].forEach(spoil);
    for (const context of [{}, { k: 1 }, { k: [1] }]) {
      [fig.read(context), ...fig.match(context), fig.specialize({ k: 0, ...context })].forEach(
        spoil,
      );
      expect(fig.read(context)).toEqual(deep());
    }
  });

  test('merge leaves its list untouched', () => {
    const list = [deep(), { a: { more: 1 } }];
    spoil(new Config({}).merge(list));
    expect(list).toEqual([deep(), { a: { more: 1 } }]);
  });

  test('a frozen result is shared and cannot be changed at any depth', () => {
    const pool = new Map();
    const fig = new Config({ ...deep(), pool });
    const result = fig.read({ user: 1 }, { frozen: true });
    expect(fig.read({ user: 2 }, { frozen: true })).toBe(result);
    expect(() => (result.a.list[0].n = 2)).toThrow(TypeError);
    expect(() => result.a.list.push(2)).toThrow(TypeError);
    expect(() => result.a.when.setTime(2)).toThrow(TypeError);
    expect(+result.a.when).toBe(5);
    expect(Object.isFrozen(pool)).toBe(false);
    expect(Object.isFrozen(fig.read().a)).toBe(false);
  });

  test('the setters of a frozen date throw under fake timers', () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const { when } = new Config({ when: new Date(5) }).read({}, { frozen: true });
    expect(() => when.setUTCFullYear(2000)).toThrow('frozen');
  });

  test('frozen results share what no section changed', () => {
    const fig = new Config({ a: { b: { n: 1 }, c: {} }, '__context?k=1': { a: { c: { n: 2 } } } });
    const [plain, changed] = [0, 1].map((k) => fig.read({ k }, { frozen: true }));
    expect(changed.a.b).toBe(plain.a.b);
    expect([plain.a.c, changed.a.c]).toEqual([{}, { n: 2 }]);
    expect([changed, changed.a, changed.a.c].every(Object.isFrozen)).toBe(true);
  });

  test('the frozen cache keeps no more than cacheSize results', () => {
    const fig = new Config({ '__context?k=1&k=2&k=3': {} }, { cacheSize: 2 });
    const [first, , , again] = [1, 2, 3, 1].map((k) => fig.read({ k }, { frozen: true }));
    expect(again).not.toBe(first);
  });
});

test('a URL or a Request as the context throws, unless a dimension is one of its properties', () => {
  const url = new URL('http://localhost/?runtime=client');
  const fig = new Config({ '__context?runtime=server': { password: 'secret' } });
  expect(() => fig.specialize(url)).toThrow('got an instance of URL');
  expect(() => fig.read(new Request(url))).toThrow('got an instance of Request');
  expect(new Config({ '__context?hostname=localhost': { a: 1 } }).read(url)).toEqual({ a: 1 });
});
