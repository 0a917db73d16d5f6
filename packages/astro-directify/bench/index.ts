import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { transform } from 'astro-directify/transform';
import { printTable, race } from '../../../scripts/bench/measure.ts';
import { tempDir } from '../../../scripts/testing/files.ts';
import { run } from '../../../scripts/testing/process.ts';

const PAGES = 500;
const folder = join(import.meta.dirname, '..');

/** Nine directives. The seed goes into each expression, so no two blocks are alike. */
const block = (seed: number): string => `
<p d:if={score > ${seed}}>Top</p>
<p d:elseif={score > ${seed} / 2}>Pass</p>
<p d:else>Fail</p>
<ul>
  <li d:for="(row, i) in rows.slice(${seed} % 3)" d:if={row.visible}>{i}: {row.name}</li>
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

const seeds = Array.from({ length: PAGES }, (_, seed) => seed);
const pages = Object.fromEntries(seeds.map((seed) => [`src/pages/${seed}p.astro`, page(seed, 3)]));
using ours = tempDir(join(folder, '.tmp'));
using ejected = tempDir(join(folder, '.tmp'));
const config =
  "import directify from 'astro-directify'; export default { cacheDir: '.cache', integrations: [directify()] };";
ours.write({ ...pages, 'astro.config.mjs': config });
ejected.write({ ...pages, 'astro.config.mjs': "export default { cacheDir: '.cache' };" });
await run('node', [join(folder, 'bin/astro-directify.js'), 'eject', '--write'], {
  cwd: ejected.path,
});

const build = (cwd: string) => () =>
  run(join(folder, 'node_modules/.bin/astro'), ['build'], { cwd });
const cacheFile = join(ours.path, '.cache/astro-directify.json');
const ms = await race(
  {
    'first build': () => rm(cacheFile, { force: true }).then(build(ours.path)),
    rebuild: build(ours.path),
    ejected: build(ejected.path),
  },
  { rounds: 21, warmup: 1 },
);
const html = (root: string): string[] =>
  seeds.map((seed) => readFileSync(join(root, `dist/${seed}p/index.html`), 'utf8'));
deepStrictEqual(html(ours.path), html(ejected.path));
printTable(
  `astro-directify: astro build of ${PAGES} pages, each with 27 directives`,
  (['first build', 'rebuild'] as const).map((name) => ({
    build: name,
    'with directives, s': (ms[name] / 1000).toFixed(2),
    'ejected, s': (ms.ejected / 1000).toFixed(2),
    'ratio (target 1.05x at most)': `${(ms[name] / ms.ejected).toFixed(3)}x`,
  })),
);

let nextSeed = 0;
const transformNew = (blocks: number): number =>
  transform(page((nextSeed += blocks) - blocks, blocks)).code.length;
const rows = [];
for (const blocks of [10, 100]) {
  // The small one runs ten times, so that both pay for the same garbage. No expression comes twice.
  const times = await race({
    small: () => Array.from({ length: 10 }, () => transformNew(blocks)),
    large: () => transformNew(blocks * 10),
  });
  rows.push({
    directives: `${blocks * 9} and ${blocks * 90}`,
    'small, ms': (times.small / 10).toFixed(1),
    'large, ms': times.large.toFixed(1),
    'ratio (target 12x at most)': `${((times.large / times.small) * 10).toFixed(1)}x`,
  });
}
printTable('astro-directify: transform, with its source map, on ten times the template', rows);
