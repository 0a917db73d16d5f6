import { join } from 'node:path';
import { transform } from 'astro-directify/transform';
import { median, printTable, race } from '../../../scripts/bench/measure.ts';
import { tempDir } from '../../../scripts/testing/files.ts';
import { run } from '../../../scripts/testing/process.ts';

const PAGES = 20;
const ROUNDS = 7;
const folder = join(import.meta.dirname, '..');

/** A block with ten directives. Each expression contains the seed, so every block is different. */
const block = (seed: number): string => `
<p d:if={score > ${seed}}>Top</p>
<p d:elseif={score > ${seed} / 2}>Pass</p>
<p d:else>Fail</p>
<ul>
  <li d:for={(row, i) in rows.slice(${seed} % 3)} d:let="n = i + ${seed}" d:if={row.visible}>{n}: {row.name}</li>
  <li d:empty>None</li>
</ul>
<div d:switch={plans[${seed} % 3]}>
  <b d:case="'pro'">Pro</b>
  <i d:default>Free</i>
</div>`;

const page = (seed: number, blocks: number): string => `---
const score = 300;
const plans = ['pro', 'team', 'free'];
const rows = Array.from({ length: 6 }, (_, n) => ({ name: 'row ' + n, visible: n % 3 > 0 }));
---
<html><head><title>${seed}</title></head><body>${Array.from({ length: blocks }, (_, n) => block(seed + n)).join('')}</body></html>`;

/** Adds up the time that the integration's plugins take in a real build, where its code starts cold. */
const config = `import directify from 'astro-directify';
let ms = 0;
const timer = {
  name: 'timer',
  configResolved({ plugins }) {
    for (const { name, transform } of plugins) {
      if (!name.startsWith('astro-directify') || !transform) continue;
      const handler = (transform.untimed ??= transform.handler);
      transform.handler = function (...args) {
        const start = performance.now();
        const result = handler.apply(this, args);
        ms += performance.now() - start;
        return result;
      };
    }
  },
};
process.on('exit', () => console.log('transform ms: ' + ms));
export default { cacheDir: '.cache', integrations: [directify()], vite: { plugins: [timer] } };`;

async function benchBuild(): Promise<void> {
  using site = tempDir(join(folder, '.tmp'));
  for (let seed = 0; seed < PAGES; seed++) {
    site.write({ [`src/pages/${seed}p.astro`]: page(seed, 1) });
  }
  site.write({ 'astro.config.mjs': config });
  const transforms: number[] = [];
  const { build } = await race(
    {
      async build() {
        const output = await run(join(folder, 'node_modules/.bin/astro'), ['build'], {
          cwd: site.path,
        });
        transforms.push(Number(/transform ms: (\S+)/.exec(output)![1]));
      },
    },
    { rounds: ROUNDS, warmup: 1 },
  );
  const ms = median(transforms.slice(1));
  printTable(
    `astro-directify: astro build of ${PAGES} pages with ${PAGES * 10} directives in all`,
    [
      {
        'build, s': (build / 1000).toFixed(1),
        'transform, ms': ms.toFixed(0),
        share: `${((ms / build) * 100).toFixed(1)}%`,
      },
    ],
  );
}

async function benchGrowth(): Promise<void> {
  const rows = [];
  for (const blocks of [10, 100]) {
    const [small, large] = [page(0, blocks), page(0, blocks * 10)];
    // Run the small template ten times, so that both sizes cause the same garbage collection.
    const ms = await race(
      {
        small: () => Array.from({ length: 10 }, () => transform(small)),
        large: () => transform(large),
      },
      { rounds: ROUNDS },
    );
    rows.push({
      directives: `${blocks * 10} and ${blocks * 100}`,
      'small, ms': (ms.small / 10).toFixed(0),
      'large, ms': ms.large.toFixed(0),
      ratio: `${((ms.large / ms.small) * 10).toFixed(0)}x`,
    });
  }
  printTable('astro-directify: transform, with its source map, on ten times the template', rows);
}

await benchBuild();
await benchGrowth();
