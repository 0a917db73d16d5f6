import { Config } from 'bigfig';
import { rollout } from 'bigfig/match';
import { BigfigProvider } from 'bigfig/openfeature';
import { printTable, race } from '../../../scripts/bench/measure.ts';

const USERS = 1000;

export async function benchFlags(): Promise<void> {
  const flags = Array.from({ length: 200 }, (_, n) => [
    `f${n}`,
    { on: false, [`__context?user=f${n}:0..10`]: { on: true } },
  ]);
  const fig = new Config(Object.fromEntries(flags), { dimensions: { user: rollout } });
  const provider = new BigfigProvider(fig);
  const ms = await race({
    'a whole read': () => {
      for (let user = 0; user < USERS; user++) fig.read({ user });
    },
    'one flag through the provider': async () => {
      for (let user = 0; user < USERS; user++) {
        await provider.resolveBooleanEvaluation('f7.on', false, { user });
      }
    },
  });
  printTable(
    'bigfig: a source of 200 roll-outs',
    Object.entries(ms).map(([job, time]) => ({ job, µs: ((time / USERS) * 1000).toPrecision(2) })),
  );
}
