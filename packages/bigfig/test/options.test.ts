import { runInNewContext } from 'node:vm';
import { Config } from 'bigfig';
import { range } from 'bigfig/range';
import { describe, expect, test, vi } from 'vitest';

describe('prefix and order', () => {
  const source = { '@a=1&b=1': { x: 'both' }, '@a=1': { x: 'one' }, '__context?a=1': 1 };
  const context = { a: 1, b: 1 };

  test('may be written in the source, and the constructor overrides them', () => {
    const inline = { ...source, __options: { prefix: '@', order: 'specificity' } };
    expect(new Config(inline).read(context)).toEqual({ x: 'both', '__context?a=1': 1 });
    expect(new Config(inline, { order: 'source' }).read(context).x).toBe('one');
  });

  test('a comparator orders the sections after the root', () => {
    const order = (a, b) => a.location[0].length - b.location[0].length;
    expect(new Config({ ...source, x: 0 }, { prefix: '@', order }).read(context).x).toBe('both');
  });

  test('specificity prefers the narrower value of a hierarchy', () => {
    const fig = new Config(
      { '__context?env=prod/east': { x: 'east' }, '__context?env=prod': { x: 'prod' } },
      { order: 'specificity', dimensions: { env: ['prod/east'] } },
    );
    expect(fig.read({ env: 'prod/east' }).x).toBe('east');
  });

  test.each(['env=prod/east&env=dev', 'env=dev&env=prod/east'])(
    'specificity ignores the order in %s',
    (query) => {
      const source = { [`__context?${query}`]: { x: 1 }, '__context?env=prod': { x: 2 } };
      const fig = new Config(source, {
        order: 'specificity',
        dimensions: { env: ['dev', 'prod/east'] },
      });
      expect(fig.read({ env: 'prod/east' }).x).toBe(1);
    },
  );

  test('a section is no more specific for being nested under a wider value', () => {
    const fig = new Config(
      {
        '__context?env=prod/east': { '__context?env=prod/east/a': { x: 'nested' } },
        '__context?env=prod/east/a': { x: 'later' },
      },
      { order: 'specificity', dimensions: { env: ['prod/east/a'] } },
    );
    expect(fig.read({ env: 'prod/east/a' }).x).toBe('later');
  });
});

describe('dimensions', () => {
  test.each([
    [['prod/east', 'prod/west'], 'prod/east', 'prod/west'],
    [{ prod: { east: null, west: null } }, 'east', 'west'],
  ])('a value of %j matches those above it', (env, east, west) => {
    const fig = new Config({
      __options: { dimensions: { env } },
      '__context?env=prod': { prod: 1, [`__context?env=${east}`]: { east: 1 } },
    });
    expect(fig.read({ env: east })).toEqual({ prod: 1, east: 1 });
    expect(fig.read({ env: west })).toEqual({ prod: 1 });
    expect(fig.read({ env: 'prod' })).toEqual({ prod: 1 });
    expect(fig.read({ env: 'undeclared', other: 1 })).toEqual({});
  });

  test('a matcher is compiled once, and never receives a missing value', () => {
    const host = vi.fn((suffix) => (value) => value.endsWith(suffix));
    const fig = new Config({ '__context?host=.de': { de: 1 } }, { dimensions: { host } });
    const reads = ['a.de', 'a.fr', null, ['x', 'b.de']].map((value) => fig.read({ host: value }));
    expect(reads).toEqual([{ de: 1 }, {}, {}, { de: 1 }]);
    expect(host.mock.calls).toEqual([['.de']]);
  });

  test('a schedule in a frozen read follows the clock', () => {
    const source = { sale: false, '__context?now=2030-12-01..2030-12-27': { sale: true } };
    const fig = new Config(source, { dimensions: { now: range } });
    const sale = (day) => fig.read({ now: new Date(day) }, { frozen: true }).sale;
    expect(['2030-11-30', '2030-12-01', '2030-12-27'].map(sale)).toEqual([false, true, false]);
  });
});

describe('range', () => {
  test.each([
    ['0..10', [0, 9.9, '5', 3n], [10, -1, '', ' ', true, NaN, 'x']],
    ['-1.5..', [-1.5, 1e9], [-2]],
    ['..0', [-1], [0]],
    ['5', [5, '5.0'], [6]],
    ['2030-01-01T02:00 02:00..', ['2030-01-01', Date.UTC(2030, 0)], ['2029-12-31T23:59:59Z']],
    [
      '2030..',
      [new Date('2030-01-01'), '2031-05-01', 2030],
      [new Date('2026-01-01'), '2026-01-01', 2029],
    ],
    ['2020..2030', [new Date('2026-01-01')], [new Date('2030-01-01')]],
    ['2030', [new Date('2030-07-01'), 2030], [new Date('2031-01-01'), 2030.5]],
    ['10..', [10], [new Date('2026-01-01')]],
    ['1893456000000..', [new Date('2030-01-02')], [new Date('2026-01-01')]],
    ['2020-01-01..', [runInNewContext('new Date(2026, 0)')], [new Date(NaN)]],
    [
      '2030-12-25',
      ['2030-12-25T12:00Z', '2030-12-25T00:30:00-0100', '2030-12-25 10:00:00'],
      ['2030-12-26', '2030-12-25T00:30:00+0100'],
    ],
    ['..2030-01-01T12:00', [new Date('2030-01-01T11:59Z')], [new Date('2030-01-01T12:00Z')]],
  ])('%s', (text, inside, outside) => {
    expect([...inside, ...outside].filter(range(text))).toEqual(inside);
  });

  test.each(['', 'a..b', '1..2..3', '1...5', '5..5', '9..1', '2030-02-30..', '1..2030-01-01'])(
    'throws on "%s"',
    (text) => expect(() => range(text)).toThrow(`the range "${text}"`),
  );
});
