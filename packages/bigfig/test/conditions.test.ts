import { Config } from 'bigfig';
import { check, diff } from 'bigfig/check';
import { range, rollout, semver } from 'bigfig/match';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { everyContextOf, idsFor, meets } from './support/conditions.ts';
import { isObject, leavesOf, validSources, valueAt } from './support/reference.ts';

const rollouts = ['a:0..30', 'a:20..60', 'b:0..50', 'b:50..100'];
const dimensions = {
  env: ['dev', 'stage', 'prod/eu'],
  tier: true,
  user: rollout,
  size: range,
  app: semver,
};
const env = ['dev', 'prod', 'prod/eu'];
const setups = [
  [
    'roll-outs',
    { env, tier: ['1', '2'], user: rollouts },
    { env: [...env, 'stage'], tier: ['1', '2', '3'], user: idsFor(rollouts) },
  ],
  [
    'ranges and versions',
    { size: ['0..5', '3..', '4', '..2'], app: ['<2.10', '^2.1.3', '2.4.0', '>3.0.0-rc.1'] },
    {
      size: [-1, 0, 2, 3, 4, 4.5, 5],
      app: [
        '1.0.0',
        '2.1.3-a',
        '2.1.3',
        '2.4.0',
        '2.4.1-a',
        '2.10.0-a',
        '3.0.0-rc.1',
        '3.0.0-rc.2',
      ],
    },
  ],
];
const runs = { seed: propertySeed, numRuns: 60 };
const schemaOf = (validate) => ({ '~standard': { validate } });

describe.each(setups)('with %s', (_, named, tried) => {
  const configs = validSources(named, { dimensions }).map(
    (source) => new Config(source, { dimensions }),
  );
  const contexts = everyContextOf(tried);

  test('the conditions that diff prints match exactly the contexts that change', () => {
    const leafAt = (tree, path) =>
      isObject(valueAt(tree, path)) ? undefined : valueAt(tree, path);
    const property = fc.property(configs, configs, (a, b) => {
      const changes = diff(a, b);
      for (const { when, context } of changes) expect(meets(when, context), when).toBe(true);
      const isLeaf = (value) => value !== undefined && !isObject(value);
      for (const context of contexts) {
        const results = [a.read(context), b.read(context)];
        const paths = new Set(results.flatMap((result) => leavesOf(result).map(([path]) => path)));
        const expected = [...paths]
          .map((path) =>
            JSON.stringify([
              path,
              ...results.map((result) => [leafAt(result, path.split('.'))].filter(isLeaf)),
            ]),
          )
          .filter(
            (text) => JSON.stringify(JSON.parse(text)[1]) !== JSON.stringify(JSON.parse(text)[2]),
          );
        const printed = changes
          .filter(
            ({ when, before, after }) => (isLeaf(before) || isLeaf(after)) && meets(when, context),
          )
          .map(({ path, before, after }) =>
            JSON.stringify([path.join('.'), [before].filter(isLeaf), [after].filter(isLeaf)]),
          );
        expect(printed.sort()).toEqual(expected.sort());
      }
    });
    fc.assert(property, runs);
  });

  test('the conditions that check prints match exactly the contexts that fail', async () => {
    const complaints = (result) => [
      ...(result.x === undefined ? [{ path: ['x'], message: 'missing' }] : []),
      ...(typeof result.y === 'number' ? [{ path: ['y'], message: 'a number' }] : []),
      ...(leavesOf(result).length % 2 ? [{ path: [], message: 'odd' }] : []),
    ];
    const schema = schemaOf((result) => ({ issues: complaints(result) }));
    const messagesOf = (issues) => issues.map(({ message }) => message).sort();
    const property = fc.asyncProperty(configs, async (fig) => {
      const { issues, exhaustive } = await check(fig, { schema });
      expect(exhaustive).toBe(true);
      for (const { context, message } of issues) {
        expect(messagesOf(complaints(fig.read(context)))).toContain(message);
      }
      for (const context of contexts) {
        expect(messagesOf(issues.filter(({ when }) => meets(when, context)))).toEqual(
          messagesOf(complaints(fig.read(context))),
        );
      }
    });
    await fc.assert(property, runs);
  });
});

const all = { ...dimensions, env: ['dev', 'stage', 'prod'], now: range, account: rollout };
const figOf = (source) => new Config(source, { dimensions: all });
const on = (query) => ({ n: 0, [`__context?${query}`]: { n: 1 } });

test.each([
  [
    'env=stage&env=prod&user=checkout:0..10',
    'env=stage&env=prod&user=checkout:0..50',
    'env=stage|prod user=checkout:10..50, 40% of users',
  ],
  [
    'user=a:0..0',
    'user=a:0..10&user=b:0..5',
    '[user=b:0..5, 5% of users] or [user=a:0..10, 10% of users]',
  ],
  ['account=a:0..1', 'account=a:0..2', 'account=a:1..2, 1% of account ids'],
  ['size=0..10', 'size=0..20', 'size=10..20'],
  ['app=<2.10', 'app=<3', 'app=">=2.10 <3.0"'],
  [
    'now=2030-12-01..2030-12-27',
    'now=2030-12-01..2030-12-28T18:00Z',
    'now=2030-12-27..2030-12-28T18:00Z',
  ],
  ['tier=a', 'tier=a&tier=b+c', 'tier="b c"'],
])('going from %s to %s changes %s', (before, after, when) => {
  const printed = diff(figOf(on(before)), figOf(on(after))).map((change) => change.when);
  expect(printed.flatMap((text) => text.split(' or ')).sort()).toEqual(when.split(' or ').sort());
});

test.each([
  ['env=dev', 'env=stage|prod|(unset)'],
  ['tier=free', 'tier!=free'],
])('a new default beside a section for %s changes %s', (query, when) => {
  expect(diff(figOf(on(query)), figOf({ ...on(query), n: 2 }))).toMatchObject([{ when }]);
});

/** Each flag is on for its own share of users. */
const flags = (count, share) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [
      `__context?user=f${n}:0..${share}`,
      { [`f${n}`]: true },
    ]),
  );

test.each([
  [true, {}],
  [false, flags(20, 5)],
])(
  'check names a declared value that no section mentions (exhaustive: %s)',
  async (exhaustive, more) => {
    const fig = figOf({
      '__context?env=dev': { url: 'a' },
      '__context?env=prod': { url: 'b' },
      '__context?tier=x': { n: 1 },
      ...more,
    });
    const schema = z.object({ url: z.string() });
    expect(await check(fig, { schema })).toMatchObject({
      issues: [{ when: 'env=stage|(unset)' }],
      exhaustive,
    });
    const limited = await check(fig, { schema, values: { env: ['dev', 'stage', 'prod'] } });
    expect(limited.issues).toMatchObject([{ when: 'env=stage', context: { env: 'stage' } }]);
  },
);

test('ten roll-outs of 1% are checked exhaustively', async () => {
  const seen = new Set();
  const schema = schemaOf((value) => (seen.add(Object.keys(value).join()), {}));
  expect((await check(figOf(flags(10, 1)), { schema })).exhaustive).toBe(true);
  expect(seen.size).toBe(2 ** 10);
});

test('an issue whose users are too rare to find has no id, and keeps its condition', async () => {
  const schema = z.any().refine((value) => Object.keys(value).length < 4);
  const { issues } = await check(figOf(flags(4, 1)), { schema });
  expect(issues.map(({ context, when }) => [context, when])).toEqual([
    [{}, 'user=f0:0..1 user=f1:0..1 user=f2:0..1 user=f3:0..1, 0.000001% of users'],
  ]);
});

test('a clash between any two of 30 roll-outs is found, with a real id that has it', async () => {
  const fig = figOf(flags(30, 5));
  const pairsIn = (value) =>
    Object.keys(value).flatMap((a, at, keys) => keys.slice(at + 1).map((b) => `${a} ${b}`));
  const schema = schemaOf((value) => ({ issues: pairsIn(value).map((message) => ({ message })) }));
  const { issues, exhaustive } = await check(fig, { schema });
  expect([issues.length, exhaustive]).toEqual([(30 * 29) / 2, false]);
  for (const { message, context, when } of issues) {
    expect(pairsIn(fig.read(context))).toContain(message);
    expect(when).toBe(`${message.replace(/f\d+/g, 'user=$&:0..5')}, 0.25% of users`);
  }
});
