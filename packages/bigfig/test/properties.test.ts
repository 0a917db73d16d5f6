import bigfig, { Config, layer } from 'bigfig';
import { range } from 'bigfig/range';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import {
  contexts,
  flatValues,
  leavesOf,
  naiveRead,
  richValues,
  validSources,
} from './support/reference.ts';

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
    fc.property(
      validSources(values, options),
      fc.array(contexts, { minLength: 4 }),
      (source, list) => {
        const fig = new Config(source, options);
        const bySpecificity = options.order === 'specificity';
        for (const context of list) {
          check(fig, context, naiveRead(source, context, { bySpecificity }));
        }
      },
    ),
    { seed: propertySeed, numRuns: 300 },
  );
}

test.each(setups)('every way of reading equals a naive reference: %s', (_, values, options) => {
  forConfigs(values, options, (fig, context, expected) => {
    expect(JSON.stringify(fig.read(context))).toBe(JSON.stringify(expected));
    expect(fig.read(context, { frozen: true })).toEqual(expected);
    expect(fig.merge(fig.match(context))).toEqual(expected);
    expect(fig.explain(context).map(({ path, value }) => [path.join('.'), value])).toEqual(
      leavesOf(expected),
    );
  });
});

test.each(setups)(
  'a specialized source returns the same results as the original: %s',
  (_, values, options) => {
    let turn = 0;
    forConfigs(values, options, (fig, context, expected) => {
      turn++;
      const part = (bit) =>
        Object.fromEntries(Object.entries(context).filter((_, at) => ((turn >> at) & 1) === bit));
      const source = JSON.parse(JSON.stringify(fig.specialize(part(1))));
      const functions = options.dimensions && {
        dimensions: { size: range, ...options.dimensions },
      };
      expect(new Config(source, functions).read(part(0))).toEqual(expected);
      expect(new Config(source, options).read(part(0))).toEqual(expected);
    });
  },
);

test.each(setups)(
  'layers apply in order, before and after specialize: %s',
  (_, values, options) => {
    const layers = fc.array(validSources(values, options), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(layers, contexts, (list, context) => {
        const fig = new Config(JSON.parse(JSON.stringify(layer(...list))), options);
        const expected = naiveRead(list, context, {
          bySpecificity: options.order === 'specificity',
        });
        expect(fig.read(context)).toEqual(expected);
        const { env, ...rest } = context;
        expect(new Config(fig.specialize({ env }), options).read(rest)).toEqual(expected);
      }),
      { seed: propertySeed, numRuns: 200 },
    );
  },
);

/** Changes every object and array in a value. */
function scribble(value) {
  if (typeof value !== 'object' || !value) return;
  Object.values(value).forEach(scribble);
  if (Array.isArray(value)) value.push('scribble');
  else value.scribble = true;
}

test.each(setups)('no change to a result reaches a later read: %s', (_, values, options) => {
  forConfigs(values, options, (fig, context, expected) => {
    scribble([fig.read(context), fig.match(context), fig.explain(context), fig.specialize({})]);
    expect(fig.read(context)).toEqual(expected);
    const frozen = fig.read(context, { frozen: true });
    for (const [, leaf] of leavesOf(frozen)) expect(Object.isFrozen(leaf)).toBe(true);
    expect(Object.isFrozen(frozen)).toBe(true);
  });
});
