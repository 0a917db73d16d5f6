import { Config } from 'bigfig';
import { range, rollout, semver } from 'bigfig/match';
import fc from 'fast-check';
import murmur from 'murmurhash3js';
import { expect, test } from 'vitest';
import { propertySeed } from '../../../scripts/testing/seed.ts';

test("a roll-out's bucket is murmur3 of NAME:ID, as another implementation computes it", () => {
  const ids = fc.oneof(
    fc.nat(),
    fc.string({ unit: 'binary', minLength: 1 }),
    fc.constant('é'.repeat(999)),
  );
  const property = fc.property(ids, (id) => {
    const bucket = murmur.x86.hash32(Buffer.from(`checkout:${id}`).toString('latin1')) % 100;
    const hits = [`${bucket}..${bucket + 1}`, `..${bucket}`, `${bucket + 1}..`].map((span) =>
      rollout(`checkout:${span}`)(id),
    );
    expect(hits).toEqual([true, false, false]);
  });
  fc.assert(property, { seed: propertySeed, numRuns: 2000 });
});

test('a roll-out matches no one without an id', () => {
  expect(['', {}, true, 'a'].filter(rollout('all:0..100'))).toEqual(['a']);
});

test.each([
  [
    '>=2.10 <3',
    ['2.10.0', '2.10', 'v2.11.3', '2.11.0-beta', '2.10.1.4455'],
    ['2.9.9', '2.9', '3.0.0', 'junk', {}],
  ],
  ['<2.10', ['2.9.0-beta.1', '2.9.1.4455'], ['2.10.0', '3.0.0-rc.1']],
  ['>=2.10', ['3.0.0-rc.1', '2024.01.15'], ['2.9.0-beta.1']],
  ['^1.2.3 || 3.x', ['1.9.0', 3], ['2.0.0']],
])('semver %s', (text, inside, outside) => {
  const fig = new Config(
    { [`__context?app=${text}`]: { hit: true } },
    { dimensions: { app: semver } },
  );
  expect([...inside, ...outside].filter((app) => fig.read({ app }).hit)).toEqual(inside);
});

test.each([
  [rollout, '0..10'],
  [rollout, 'a:0..101'],
  [rollout, 'a:10%'],
  [semver, 'two'],
  [semver, ''],
  [range, '2.10.1..'],
])('%o throws on "%s"', (matcher, text) => {
  const source = { [`__context?x=${text}`]: {} };
  expect(() => new Config(source, { dimensions: { x: matcher } })).toThrow(`"${text}"`);
});

test('a Set matches if any item does, but a custom matcher receives the whole Set', () => {
  const fig = new Config(
    { '__context?age=1..5&app=^2&user=all:0..100&roles=admin': { on: true } },
    {
      dimensions: {
        age: range,
        app: semver,
        user: rollout,
        roles: (role) => (set) => set.has(role),
      },
    },
  );
  const context = { app: new Set(['2.1']), user: new Set(['u1']), roles: new Set(['admin']) };
  expect(fig.read({ ...context, age: new Set([9, 2]) })).toEqual({ on: true });
  expect(fig.read({ ...context, age: new Set([9]) })).toEqual({});
});
