import { Config, merger } from 'bigfig';
import { check, diff } from 'bigfig/check';
import { range, rollout, semver } from 'bigfig/match';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { generate } from '../bench/generate.ts';
import { everyContextOf } from './support/conditions.ts';
import { isObject, leavesOf, richValues, validSources, valueAt } from './support/reference.ts';

const options = { dimensions: { ...richValues, size: range } };
const { on: _on, ...values } = richValues;
const configs = validSources(values, options).map((source) => new Config(source, options));
const everyContext = everyContextOf({ ...values, size: [0, 3, 4, 5, 6, 8] });
const setOf = (items) => new Set(items.map((item) => JSON.stringify(item)));
const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });
const runs = { seed: propertySeed, numRuns: 100 };

describe('check', () => {
  test('tries the schema on exactly the outcomes that brute force finds', async () => {
    const property = fc.asyncProperty(configs, async (fig) => {
      const seen = [];
      const { exhaustive } = await check(fig, {
        schema: schemaOf((value) => (seen.push(value), { value })),
      });
      expect(exhaustive).toBe(true);
      expect(setOf(seen)).toEqual(setOf(everyContext.map((context) => fig.read(context))));
    });
    await fc.assert(property, runs);
  });

  test('validates every value at least once, even with no budget', async () => {
    const property = fc.asyncProperty(configs, async (fig) => {
      const seen = [];
      await check(fig, { budget: 0, schema: schemaOf((value) => (seen.push(value), { value })) });
      const leaves = (results) =>
        setOf(results.flatMap((each) => leavesOf(each)).filter(([, value]) => !isObject(value)));
      expect(leaves(seen)).toEqual(leaves(everyContext.map((context) => fig.read(context))));
    });
    await fc.assert(property, runs);
  });

  test('lists as dead exactly the values that no context can read', async () => {
    const property = fc.asyncProperty(validSources(values, options), async (source) => {
      const fig = new Config(source, options);
      const isSection = (key) => key.startsWith('__context?');
      const written = leavesOf(source)
        .filter(([, value]) => !isObject(value))
        .map(([dotted]) => dotted);
      const keysOf = ({ section: { location }, path }) =>
        [...location, ...path.slice(location.filter((key) => !isSection(key)).length)].join('.');
      const reached = new Set(everyContext.flatMap((context) => fig.explain(context).map(keysOf)));
      const { dead } = await check(fig);
      expect(dead.map(keysOf).sort()).toEqual(written.filter((keys) => !reached.has(keys)).sort());
    });
    await fc.assert(property, { ...runs, numRuns: 60 });
  });

  test('reports each problem once, with an example context, and says what overrides a dead value', async () => {
    const fig = new Config({
      pool: { min: 1, max: 10 },
      '__context?env=prod&tier=a': { name: 'lost' },
      '__context?env=prod': { pool: { min: 5 }, name: 'prod' },
      '__context?tier=free': { pool: { max: 2 } },
      '__context?lang=fr': { name: 'fr' },
    });
    const schema = z.object({
      pool: z
        .object({ min: z.number(), max: z.number() })
        .refine(({ min, max }) => min <= max, 'min > max'),
    });
    expect(await check(fig, { schema })).toEqual({
      issues: [
        {
          context: { env: 'prod', tier: 'free' },
          when: 'env=prod tier=free',
          path: ['pool'],
          message: 'min > max',
        },
      ],
      dead: [
        {
          section: { context: { env: 'prod', tier: 'a' }, location: ['__context?env=prod&tier=a'] },
          path: ['name'],
          by: [{ context: { env: 'prod' }, location: ['__context?env=prod'] }],
        },
      ],
      exhaustive: true,
    });
    expect((await check(fig, { schema, values: { tier: 'a' } })).issues).toEqual([]);
    await expect(check(fig, { values: { teir: 'a' } })).rejects.toThrow('Did you mean "tier"?');
  });

  test.each([
    [rollout, 'a:0..1', 'b:99..100'],
    [semver, '>1.2.3', '<1.2.5'],
    [semver, '>1.0.0-alpha', '<1.0.0-beta'],
    [range, '0.1..0.3', '0.2..'],
    [range, '2030..', '..2030-01-02'],
  ])('finds a value that only %o %s and %s together match', async (x, outer, inner) => {
    const fig = new Config(
      { [`__context?x=${outer}`]: { [`__context?x=${inner}`]: { bad: true } } },
      { dimensions: { x } },
    );
    const { issues, dead, exhaustive } = await check(fig, { schema: z.strictObject({}) });
    expect(issues.map(({ context }) => fig.read(context))).toEqual([{ bad: true }]);
    expect([dead, exhaustive]).toEqual([[], true]);
  });

  test('is not exhaustive with a custom matcher, and finds no dead values with a custom merger', async () => {
    const host = (suffix) => (value) => value.endsWith(`.${suffix}`);
    const fig = new Config({ '__context?host=de': { a: 1 } }, { dimensions: { host } });
    const schema = z.strictObject({});
    expect(await check(fig, { schema })).toEqual({ issues: [], dead: [], exhaustive: false });
    expect((await check(fig, { schema, values: { host: ['a.de'] } })).issues).toHaveLength(1);
    expect(() => diff(fig, new Config({}))).toThrow('"host"');

    const merged = new Config(
      { a: 1, '__context?': { a: 2 } },
      { merger: (...args) => merger(...args) },
    );
    expect((await check(merged)).dead).toEqual([]);
    expect(() => diff(merged, fig)).toThrow('replaced matcher or merger');
  });

  test('finds problems that need two sections among 2,000 others and 200 roll-outs', async () => {
    const { source } = generate(2000, 2000, 6, 8);
    for (let n = 0; n < 200; n++) {
      source[`__context?user=f${n}:0..10`] = { flags: { [`f${n}`]: n === 77 ? 'yes' : true } };
    }
    source.pool = {
      min: 1,
      max: 9,
      '__context?env=env1': { min: 5 },
      '__context?tier=tier2': { max: 2 },
    };
    const names = ['env', 'region', 'runtime', 'locale', 'tier', 'device'];
    const dimensions = { ...Object.fromEntries(names.map((name) => [name, true])), user: rollout };
    const schema = z.object({
      pool: z.any().refine(({ min, max }) => min <= max),
      flags: z.record(z.string(), z.boolean()).optional(),
    });
    const { issues, exhaustive } = await check(new Config(source, { dimensions }), { schema });
    expect(issues.map(({ path }) => path.join('.')).sort()).toEqual(['flags.f77', 'pool']);
    expect(exhaustive).toBe(false);
  });
});

describe('diff', () => {
  test('returns the changes that brute force finds, each with an example context', () => {
    const property = fc.property(configs, configs, (a, b) => {
      const changes = diff(a, b);
      for (const { context, path, before, after } of changes) {
        expect([before, after]).toEqual([a, b].map((fig) => valueAt(fig.read(context), path)));
        expect(before).not.toEqual(after);
      }
      const kind = (value) => (isObject(value) ? 'object' : [typeof value, value]);
      const expected = everyContext.flatMap((context) => {
        const results = [a.read(context), b.read(context)];
        return results
          .flatMap((result) => leavesOf(result))
          .map(([dotted]) => [
            dotted,
            ...results.map((result) => kind(valueAt(result, dotted.split('.')))),
          ])
          .filter(([, before, after]) => JSON.stringify(before) !== JSON.stringify(after));
      });
      const isLeafChange = (item) =>
        !/"object",\["undefined|"undefined",null\],"object"/.test(item);
      const found = setOf(
        changes.map(({ path, before, after }) => [path.join('.'), kind(before), kind(after)]),
      );
      expect([...found].filter(isLeafChange).sort()).toEqual(
        [...setOf(expected)].filter(isLeafChange).sort(),
      );
    });
    fc.assert(property, { ...runs, numRuns: 60 });
  });

  test('shows a value that moved in a hierarchy, a wider roll-out, and an empty object', () => {
    const source = { '__context?zone=eu': { vat: true } };
    const [before, after] = [{ eu: { uk: null } }, { eu: null, uk: null }].map(
      (zone) => new Config(source, { dimensions: { zone } }),
    );
    expect(diff(before, after)).toEqual([
      { context: { zone: 'uk' }, when: 'zone=uk', path: ['vat'], before: true, after: undefined },
    ]);
    expect(diff(before, before)).toEqual([]);

    const share = (to) =>
      new Config(
        { on: false, [`__context?user=a:0..${to}`]: { on: true } },
        { dimensions: { user: rollout } },
      );
    expect(diff(share(10), share(11))).toMatchObject([
      { path: ['on'], before: false, after: true },
    ]);
    expect(diff(new Config({}), new Config({ a: {} }))).toEqual([
      { context: {}, when: 'every context', path: ['a'], before: undefined, after: {} },
    ]);
  });

  test('finds one edit among 2,000 sections', () => {
    const { source } = generate(2000, 2000, 6, 8);
    const edited = { ...source, '__context?env=new': { group0: { part0: { key0: -1 } } } };
    const changes = diff(new Config(source), new Config(edited));
    expect(new Set(changes.map(({ context, after }) => `${context.env} ${after}`))).toEqual(
      new Set(['new -1']),
    );
  });
});
