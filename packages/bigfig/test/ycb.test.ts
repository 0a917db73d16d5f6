import { BigfigError, Config } from 'bigfig';
import { fromYcb } from 'bigfig/ycb';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import ycb from 'ycb';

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
        fc.constantFrom(...list, 'other', undefined),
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
        for (const each of contexts) expect(fig.read(each)).toEqual(peer.read(each));
      },
    ),
    { seed: 3, numRuns: 400 },
  );
});

test.each([
  [
    '1.settings.schedule: cannot convert a schedule',
    { settings: { dimensions: ['main'], schedule: {} } },
  ],
  ['1.a.0: cannot convert the substitution $$b.c$$', { settings: ['main'], a: ['x $$b.c$$'] }],
  ['the substitution $$b$$', { settings: ['main'], $$b$$: null }],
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
])('refuses by name: %s', (message, entry) => {
  expect(() => fromYcb([{ dimensions }, entry])).toThrow(message);
  expect(() => fromYcb([{ dimensions }, entry])).toThrow(BigfigError);
});
