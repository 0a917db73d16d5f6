import { Config, layer } from 'bigfig';
import { expect, test } from 'vitest';

const onlyInDev = { '__context?env=dev': { debug: true } };

test('a key that contains only sections is an empty object when none matches', () => {
  const fig = new Config({ features: onlyInDev, a: { b: onlyInDev } });
  expect(fig.read({ env: 'prod' })).toEqual({ features: {}, a: { b: {} } });
  expect(new Config(fig.specialize({ env: 'prod' })).read()).toEqual({
    features: {},
    a: { b: {} },
  });
});

test.each([false, null])('such a key does not replace an earlier %s at or above it', (off) => {
  const later = { a: onlyInDev, b: { c: onlyInDev }, d: { e: { '__context?': { f: onlyInDev } } } };
  const fig = new Config(layer({ a: off, b: off, d: off }, later));
  expect(fig.read()).toEqual({ a: off, b: off, d: off });
  expect(fig.read({ env: 'dev' }).a).toEqual({ debug: true });
});

test('a key such as _options is a typo only at the root', () => {
  expect(new Config({ orm: { _options: { raw: true } } }).read()).toEqual({
    orm: { _options: { raw: true } },
  });
  expect(() => new Config({ _options: {} })).toThrow('Did you mean "__options"?');
});
