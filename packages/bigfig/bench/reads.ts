import { deepStrictEqual } from 'node:assert';
import { Config } from 'bigfig';
import { fromYcb } from 'bigfig/ycb';
import ycb from 'ycb';
import { printTable, race } from '../../../scripts/bench/measure.ts';
import { generate } from './generate.ts';

const sizes = [
  { sections: 8, leaves: 20, dimensions: 3, values: 3, passes: 20 },
  { sections: 100, leaves: 300, dimensions: 4, values: 5, passes: 2 },
  { sections: 2000, leaves: 2000, dimensions: 6, values: 8, passes: 1 },
];
const frozen = { frozen: true } as const;
const times = (ratio: number): string => `${ratio.toFixed(1)}x`;
const geometricMean = (values: number[]): number =>
  values.reduce((product, value) => product * value) ** (1 / values.length);

// Each result is stored, so that no read can be optimised away.
const sink: unknown[] = [];

/** Checks that both libraries agree, then returns the microseconds that one read takes in each. */
async function measure(fig: Config, bundle: object[], contexts: object[], passes: number) {
  const peer = new ycb.Ycb(bundle);
  for (const context of contexts.slice(0, 200)) {
    deepStrictEqual(fig.read(context), peer.read(context));
    deepStrictEqual(fig.read(context, frozen), peer.read(context));
  }
  const reads = Array.from({ length: passes }, () => contexts).flat();
  const ms = await race(
    {
      ycb: () => reads.forEach((context) => (sink[0] = peer.read(context))),
      fresh: () => reads.forEach((context) => (sink[0] = fig.read(context))),
      frozen: () => reads.forEach((context) => (sink[0] = fig.read(context, frozen))),
    },
    { rounds: reads.length > 1000 && passes === 1 ? 3 : 11, warmup: 2 },
  );
  const each = 1000 / reads.length;
  return { ycb: ms.ycb * each, fresh: ms.fresh * each, frozen: ms.frozen * each };
}

const toRow = (source: string, time: Awaited<ReturnType<typeof measure>>) => ({
  source,
  'ycb µs': time.ycb.toPrecision(3),
  'fresh µs': time.fresh.toPrecision(3),
  'frozen µs': Number(time.frozen.toPrecision(2)),
  fresh: times(time.ycb / time.fresh),
  frozen: times(time.ycb / time.frozen),
});

export async function benchReads(): Promise<void> {
  for (const withArrays of [false, true]) {
    const results = [];
    for (const { sections, leaves, dimensions, values, passes } of sizes) {
      const { source, bundle, contexts } = generate(sections, leaves, dimensions, values);
      const arrays = contexts.map((context, at) => ({
        ...context,
        env: [context.env, contexts.at(at - 1)!.env],
      }));
      const fig = new Config(withArrays ? fromYcb(bundle) : source);
      const time = await measure(fig, bundle, withArrays ? arrays : contexts, passes);
      results.push({ name: `${sections} sections, ${leaves} leaves`, time });
    }
    const mean = (kind: 'fresh' | 'frozen'): string =>
      times(geometricMean(results.map(({ time }) => time.ycb / time[kind])));
    printTable(`bigfig: one read${withArrays ? ' with an array in the context' : ''}, beside ycb`, [
      ...results.map(({ name, time }) => toRow(name, time)),
      { source: 'geometric mean', fresh: mean('fresh'), frozen: mean('frozen') },
    ]);
  }

  const { source, bundle, contexts } = generate(2000, 2000, 6, 8, 6000);
  printTable('bigfig: more contexts in turn than the frozen cache holds', [
    toRow('2000 sections, 6000 contexts', await measure(new Config(source), bundle, contexts, 1)),
  ]);
}
