import { Config } from 'bigfig';
import { expect, test } from 'vitest';

const root = { context: {}, location: [] };

test('names the section that set each leaf, and those that it overrode', () => {
  const fig = new Config({
    list: [1],
    db: { host: 'a', '__context?env=prod': { host: 'b' } },
    '__context?env=prod': { '__context?region=eu': { db: { host: 'c' } } },
    '__context?env=dev': { list: [] },
  });
  expect(fig.explain({ env: 'prod', region: 'eu' })).toEqual([
    { path: ['list'], value: [1], section: root, overrode: [] },
    {
      path: ['db', 'host'],
      value: 'c',
      section: {
        context: { env: 'prod', region: 'eu' },
        location: ['__context?env=prod', '__context?region=eu'],
      },
      overrode: [
        { value: 'a', section: root },
        {
          value: 'b',
          section: { context: { env: 'prod' }, location: ['db', '__context?env=prod'] },
        },
      ],
    },
  ]);
});

test('follows a value that changes between an object and a leaf', () => {
  const fig = new Config({
    a: { b: 1 },
    '__context?x=1': { a: false },
    '__context?y=1': { a: { c: 2 } },
  });
  const summary = (context) =>
    fig.explain(context).map(({ path, overrode }) => [path, overrode.map(({ value }) => value)]);
  expect(summary({ x: 1 })).toEqual([[['a'], [{ b: 1 }]]]);
  expect(summary({ x: 1, y: 1 })).toEqual([[['a', 'c'], [false]]]);
  fig.explain({ x: 1 })[0].overrode[0].value.b = 9;
  expect(fig.match()).toEqual([{ a: { b: 1 } }]);
});
