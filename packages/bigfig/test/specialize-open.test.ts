import { Config } from 'bigfig';
import { range, rollout } from 'bigfig/match';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { everyContextOf, idsFor } from './support/conditions.ts';
import { isObject, validSources } from './support/reference.ts';

const source = {
  '__context?scheme=dark': { ink: 'white' },
  '__context?runtime=server': { password: 'secret' },
};

test.each([{}, { schema: '1', code: 'abc' }, new URLSearchParams('runtme=client&scheme=light')])(
  'with open, a dimension that %o leaves out is decided, and other keys are ignored',
  (context) => {
    expect(new Config(source).specialize(context, { open: ['scheme', 'unused'] })).toEqual({
      '__context?scheme=dark': { ink: 'white' },
    });
  },
);

test('open must be a list of names', () => {
  expect(() => new Config(source).specialize({}, { open: 'scheme' })).toThrow(
    'At open: expected an array',
  );
});

test.each([
  ['a bare list', {}, ['scheme']],
  ['a bare name', {}, 'scheme'],
  ['a typo', {}, { opne: ['scheme'] }],
  ['a key of the context', { open: ['scheme'] }, undefined],
])('open written as %s prints a warning', (_, context, options) => {
  using warn = vi.spyOn(console, 'warn').mockReturnValue();
  new Config(source).specialize(context, options);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('specialize got no open option')]]);
});

test('leaving open out on purpose prints no warning', () => {
  using warn = vi.spyOn(console, 'warn').mockReturnValue();
  new Config(source).specialize({ runtime: 'client' });
  new Config(source).specialize({ runtime: 'client' }, { open: null });
  new Config(source, { matcher: () => true }).specialize({}, { strict: true });
  new Config({ '__context?open=yes': { a: 1 } }).specialize({ open: ['yes'] });
  expect(warn).not.toHaveBeenCalled();
});

test('with a custom matcher, only a section with the same text counts as an override', () => {
  const dimensions = { host: (suffix) => (value) => value.endsWith(suffix), env: true };
  const fig = new Config(
    {
      '__context?host=a&env=x': { n: 'gone' },
      '__context?host=ba': { n: 'kept' },
      '__context?host=a': { n: 1 },
    },
    { dimensions },
  );
  expect(JSON.stringify(fig.specialize({}, { open: ['host', 'env'] })).match(/gone|kept/g)).toEqual(
    ['kept'],
  );
});

const named = {
  env: ['a', 'b', 'c'],
  zone: ['eu', 'eu/west'],
  size: ['0..5', '3..8', '0..4'],
  user: ['a:0..30', 'a:20..60', 'b:0..50', 'b:50..100'],
};
const dimensions = { env: true, zone: named.zone, size: range, user: rollout };
const tried = { ...named, size: [0, 3, 4, 5], user: idsFor(named.user) };

/** Each value, and each array of two or three values. */
const withArrays = (list) =>
  list.flatMap((a, i) =>
    list.slice(i).flatMap((b, j) => list.slice(i + j).map((c) => [...new Set([a, b, c])])),
  );

/** Replaces every leaf with a unique value, so that it can be found in the output. */
function withCanaries(tree, count = { next: 0 }) {
  const mark = (value) => (isObject(value) ? withCanaries(value, count) : `canary${count.next++}`);
  return Object.fromEntries(Object.entries(tree).map(([key, value]) => [key, mark(value)]));
}
const canariesIn = (value) => new Set(JSON.stringify(value).match(/canary\d+/g));

test('with open, exactly the values that some open context can read are sent', () => {
  const property = fc.property(
    validSources(named, { dimensions }).map((tree) => withCanaries(tree)),
    fc.subarray(Object.keys(named), { maxLength: 2 }),
    fc.constantFrom(...everyContextOf(tried)),
    (tree, open, decided) => {
      const fig = new Config(tree, { dimensions });
      const sent = JSON.parse(JSON.stringify(fig.specialize(decided, { open })));
      const browser = new Config(sent, { dimensions });
      const contexts = everyContextOf(
        Object.fromEntries(open.map((name) => [name, withArrays(tried[name])])),
      );
      const reads = contexts.map((context) => fig.read({ ...decided, ...context }));
      expect(contexts.map((context) => browser.read(context))).toEqual(reads);
      expect(canariesIn(sent)).toEqual(canariesIn(reads));
    },
  );
  fc.assert(property, { seed: propertySeed, numRuns: 200 });
});
