import { BigfigError, Config } from 'bigfig';
import { fromYcb } from 'bigfig/ycb';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import ycb from 'ycb';
import { propertySeed } from '../../../scripts/testing/seed.ts';

const dimensions = [
  { env: { dev: null, prod: { east: { 'a&b': null }, west: null } } },
  { lang: { en: { 'en-GB': null }, fr: null } },
  { bucket: { 1: null, 2: null } },
];
const values = {
  env: ['dev', 'prod', 'east', 'a&b', 'west'],
  lang: ['en', 'en-GB', 'fr'],
  bucket: [1, 2],
};

test('a converted bundle reads as ycb reads it', () => {
  const tree = (depth) =>
    fc.dictionary(
      fc.constantFrom('x', 'y', 'z'),
      fc.oneof(
        fc.nat(99),
        fc.constantFrom(null, [1, { a: 2 }]),
        ...(depth ? [tree(depth - 1)] : []),
      ),
      { minKeys: 1, noNullPrototype: true },
    );
  const setting = fc.oneof(
    ...Object.entries(values).map(([name, list]) =>
      fc
        .array(fc.constantFrom(...list, '*'), { minLength: 1, maxLength: 2 })
        .map((v) => `${name}:${v}`),
    ),
  );
  const list = fc.oneof(fc.constantFrom(['main'], ['master']), {
    weight: 4,
    arbitrary: fc.array(setting, { minLength: 1, maxLength: 2 }),
  });
  const entry = fc
    .tuple(list, fc.boolean(), tree(2))
    .map(([dimensions, long, body]) => ({ settings: long ? { dimensions } : dimensions, ...body }));
  const context = fc.record(
    Object.fromEntries(
      Object.entries(values).map(([name, list]) => [
        name,
        fc.oneof(
          fc.constantFrom(...list, 'other', undefined),
          fc.array(fc.constantFrom(...list, 'other'), { maxLength: 3 }),
        ),
      ]),
    ),
    { noNullPrototype: true },
  );

  fc.assert(
    fc.property(
      fc.array(entry, { maxLength: 25, size: 'max' }),
      fc.array(context),
      (entries, contexts) => {
        const bundle = [{ dimensions }, ...entries];
        const before = JSON.stringify(bundle);
        const fig = new Config(JSON.parse(JSON.stringify(fromYcb(bundle))));
        expect(JSON.stringify(bundle)).toBe(before);
        const peer = new ycb.Ycb(bundle);
        for (const [turn, each] of contexts.entries()) {
          const expected = peer.read(each);
          expect(fig.read(each)).toEqual(expected);
          expect(fig.read(each, { frozen: true })).toEqual(expected);
          const { [Object.keys(values)[turn % 3]]: _open, ...decided } = each;
          expect(new Config(fig.specialize(decided)).read(each)).toEqual(expected);
          expect(new Config(fig.specialize({ lang: each.lang })).read(each)).toEqual(expected);
        }
      },
    ),
    { seed: propertySeed, numRuns: 400 },
  );
});

test.each([
  [
    '1.settings.schedule: cannot convert a schedule',
    { settings: { dimensions: ['main'], schedule: {} } },
  ],
  ['inside a cycle', { settings: ['main'], a: { b: '$$a$$' } }],
  ['undeclared dimension "tier"', { settings: ['tier:a'] }],
  ['undeclared value "qa" of "env"', { settings: ['env:dev,qa'] }],
  ['not NAME:VALUE', { settings: ['env'] }],
  ['"main" beside other settings', { settings: ['main', 'env:dev'] }],
  ['list nothing', { settings: [] }],
  ['no settings', { a: 1 }],
  ['not an object', 5],
  ['1.when: cannot convert a date', { settings: ['main'], when: new Date() }],
  ['starts with __context?', { settings: ['main'], '__context?a=1': {} }],
  ['__options', { settings: ['main'], __options: {} }],
])('throws an error that names the cause: %s', (message, entry) => {
  expect(() => fromYcb([{ dimensions }, entry])).toThrow(message);
  expect(() => fromYcb([{ dimensions }, entry])).toThrow(BigfigError);
});

test('reports every bad entry at once', () => {
  const bundle = [{ dimensions }, { settings: ['tier:a'] }, { settings: ['main'] }, 5];
  expect(() => fromYcb(bundle)).toThrow(/^At 1.settings: .*"tier".\nAt 3: .*not an object.$/);
});

test.each([
  {
    host: 'h',
    url: 'https://$$host$$/$$missing$$',
    port: 1,
    same: '$$port$$',
    none: '$$missing$$',
  },
  {
    base: { a: 1, b: { c: 2 } },
    copy: '$$base.b$$',
    wide: { $$base$$: null, d: 3 },
    bad: { '$$copy.c$$': 1 },
  },
  { list: [1, 2], longer: [0, '$$list$$', 3], twice: ['$$list$$', '$$list.0$$', '$$list$$'] },
  { early: '$$late$$', late: '$$n$$', n: 1, deep: [{ x: 'n is $$n$$' }] },
])('resolves substitutions as ycb does: %j', (body) => {
  const bundle = [
    { dimensions },
    { settings: ['main'], ...body },
    { settings: ['env:dev'], n: 2, other: '$$host$$' },
  ];
  for (const context of [{}, { env: 'dev' }]) {
    expect(new Config(fromYcb(bundle)).read(context)).toEqual(new ycb.Ycb(bundle).read(context));
  }
});
