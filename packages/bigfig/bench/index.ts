import { deepStrictEqual } from 'node:assert';
import { Config } from 'bigfig';
import ycb from 'ycb';
import { printTable, race } from '../../../scripts/bench/measure.ts';
import { generate } from './generate.ts';

const sizes = [
  { sections: 8, leaves: 20, dimensions: 3, values: 3, passes: 40 },
  { sections: 100, leaves: 300, dimensions: 4, values: 5, passes: 4 },
  { sections: 2000, leaves: 2000, dimensions: 6, values: 8, passes: 1 },
];
const frozen = { frozen: true } as const;
const times = (ratio: number): string => `${ratio.toFixed(1)}x`;
const geometricMean = (values: number[]): number =>
  values.reduce((product, value) => product * value) ** (1 / values.length);

// Each result is stored, so that no read can be optimised away.
const sink: unknown[] = [];
const results = [];
for (const { sections, leaves, dimensions, values, passes } of sizes) {
  const { source, bundle, contexts } = generate(sections, leaves, dimensions, values);
  const fig = new Config(source);
  const peer = new ycb.Ycb(bundle);
  for (const context of contexts) {
    deepStrictEqual(fig.read(context), peer.read(context));
    deepStrictEqual(fig.read(context, frozen), peer.read(context));
  }
  const reads = Array.from({ length: passes }, () => contexts).flat();
  const ms = await race({
    ycb: () => reads.forEach((context) => (sink[0] = peer.read(context))),
    fresh: () => reads.forEach((context) => (sink[0] = fig.read(context))),
    frozen: () => reads.forEach((context) => (sink[0] = fig.read(context, frozen))),
  });
  results.push({ name: `${sections} sections, ${leaves} leaves`, ms, reads: reads.length });
}

printTable('bigfig: one read, beside ycb', [
  ...results.map(({ name, ms, reads }) => ({
    source: name,
    'ycb µs': ((ms.ycb / reads) * 1000).toFixed(2),
    'fresh µs': ((ms.fresh / reads) * 1000).toFixed(2),
    'frozen µs': ((ms.frozen / reads) * 1000).toFixed(3),
    'fresh (target 2x)': times(ms.ycb / ms.fresh),
    frozen: times(ms.ycb / ms.frozen),
  })),
  {
    source: 'geometric mean (targets 3x, 50x)',
    'fresh (target 2x)': times(geometricMean(results.map(({ ms }) => ms.ycb / ms.fresh))),
    frozen: times(geometricMean(results.map(({ ms }) => ms.ycb / ms.frozen))),
  },
]);
