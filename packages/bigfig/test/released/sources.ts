import { range } from 'bigfig/range';

/** What each file in samples/ was made from, by `new Config(source, options).specialize(partial)`. */
export const originals = {
  'repeated-queries': {
    source: {
      a: { n: 1, '__context?env=prod': { n: 2 } },
      b: { n: 1, '__context?env=prod': { n: 3 }, '__context?lang=fr': { n: 4 } },
      c: { on: { n: 1 }, '__context?env=prod': { on: null } },
      '__context?runtime=client': { c: { on: { m: 2 } } },
      '__context?runtime=server': { password: 'secret' },
      '__context?env=prod&env=test': { d: [1, { e: null }], '__context?env=test': { d: [] } },
      '__context?lang=a+b%26c': { d: 'escaped' },
    },
    options: {},
  },
  'dimensions-and-order': {
    source: {
      x: 0,
      '@env=prod/east&lang=en': { x: 1, y: 1 },
      '@env=prod': { x: 2, '@env=prod/east': { y: 2 } },
      '@lang=en-GB&runtime=client': { x: 3 },
      '@bucket=0..10': { beta: true },
    },
    options: {
      prefix: '@',
      order: 'specificity',
      dimensions: {
        env: ['test', 'prod/east'],
        lang: { en: { 'en-GB': null }, fr: null },
        runtime: true,
        bucket: range,
      },
    },
    readerOptions: { dimensions: { bucket: range } },
  },
};

export const partial = { runtime: 'client' };

export const contexts = [undefined, 'test', 'prod', 'prod/east'].flatMap((env) =>
  [undefined, 'en-GB', 'fr', 'a b&c'].flatMap((lang) =>
    [5, 50].map((bucket) => ({ env, lang, bucket })),
  ),
);
