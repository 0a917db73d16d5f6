import bigfig, { Config } from 'bigfig';
import { range } from 'bigfig/range';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contexts, flatValues, naiveRead, richValues, sources } from './reference.ts';

const rich = { dimensions: { ...richValues, size: range } };
const passThrough = {
  matcher: (...args) => bigfig.matcher(...args),
  merger: (...args) => bigfig.merger(...args),
};
const setups = [
  ['undeclared dimensions', flatValues, {}],
  ['hierarchies and ranges', richValues, rich],
  ['specificity', flatValues, { order: 'specificity' }],
  ['hooks that pass through', richValues, { ...rich, ...passThrough }],
];

function forConfigs(values, options, check) {
  fc.assert(
    fc.property(sources(values), fc.array(contexts, { minLength: 4 }), (source, list) => {
      let fig;
      try {
        fig = new Config(source, options);
      } catch (error) {
        fc.pre(!/contradicts/.test(error.message));
        throw error;
      }
      const bySpecificity = options.order === 'specificity';
      for (const context of list)
        check(fig, context, naiveRead(source, context, { bySpecificity }));
    }),
    { seed: 7, numRuns: 300 },
  );
}

test.each(setups)('every way of reading equals a naive reference: %s', (_, values, options) => {
  forConfigs(values, options, (fig, context, expected) => {
    expect(JSON.stringify(fig.read(context))).toBe(JSON.stringify(expected));
    expect(fig.read(context, { frozen: true })).toEqual(expected);
    expect(fig.merge(fig.match(context))).toEqual(expected);
    for (const { path, value } of fig.explain(context)) {
      expect(value).toEqual(path.reduce((node, key) => node[key], expected));
    }
  });
});

test.each(setups)('a specialized source reads as the whole does: %s', (_, values, options) => {
  let turn = 0;
  forConfigs(values, options, (fig, context, expected) => {
    turn++;
    const part = (bit) =>
      Object.fromEntries(Object.entries(context).filter((_, at) => ((turn >> at) & 1) === bit));
    const source = JSON.parse(JSON.stringify(fig.specialize(part(1))));
    const functions = options.dimensions && { dimensions: { size: range, ...options.dimensions } };
    expect(new Config(source, functions).read(part(0))).toEqual(expected);
    expect(new Config(source, options).read(part(0))).toEqual(expected);
  });
});
