import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { transformSync } from 'oxc-transform';
import { transformDSX } from 'saltcat-dsx-transformer';
import macros from 'unplugin-macros/rolldown';
import { printTable, race } from '../../../scripts/bench/measure.ts';
import { tempDir } from '../../../scripts/testing/files.ts';
import { component } from './component.ts';
import { benchPackages } from './packages.ts';

const require = createRequire(import.meta.url);
const babel = require('@babel/core') as {
  transformSync(code: string, options: object): { code: string };
};

using folder = tempDir(join(import.meta.dirname, '../.tmp'));
folder.write({
  'package.json': '{}',
  'data.json': '[1, 2, 3]',
  'sum.cjs': 'exports.sum = (n) => require("./data.json").reduce((a, b) => a + b, n);',
  'sum.mjs':
    'import data from "./data.json" with { type: "json" };\nexport const sum = (n) => data.reduce((a, b) => a + b, n);',
});
const file = (name: string): string => join(folder.path, name);

// Each call gets a new argument, so that no tool can answer from a cache, and each answer is checked.
let edits = 0;
function edited(transform: (n: number) => string | Promise<string>): () => Promise<void> {
  return async () => {
    const n = 10 * ++edits + 1;
    assert((await transform(n)).includes(`const total = ${n + 6};`));
  };
}

const dsxSource = (n: number, lines = 100): string =>
  component(lines, "import { sum } from './sum.mjs';", `#compile sum(${n})`);
const dsx = (n: number, lines?: number, name = 'Page.dsx'): string =>
  transformDSX(dsxSource(n, lines), { filename: file(name) });

const [plugin] = [macros()].flat();
const hook = typeof plugin.transform === 'function' ? plugin.transform : plugin.transform.handler;
const context = { addWatchFile() {} };
await plugin.buildStart?.call(context);
async function withMacros(n: number): Promise<string> {
  const source = component(
    100,
    "import { sum } from './sum.mjs' with { type: 'macro' };",
    `sum(${n})`,
  );
  return String((await hook.call(context, source, file('Page.jsx'))).code);
}

const babelOptions = {
  filename: file('Page.jsx'),
  configFile: false,
  babelrc: false,
  parserOpts: { plugins: ['jsx'] },
  plugins: [require('babel-plugin-preval')],
};
function withPreval(n: number): string {
  const source = component(100, '', `preval\`module.exports = require('./sum.cjs').sum(${n})\``);
  return babel.transformSync(source, babelOptions).code;
}

const unchanged = dsxSource(1);
const plain = component(100, '', '7');
const times = await race(
  {
    dsx: edited(dsx),
    fresh: edited((n) => dsx(n, 100, `New${n}.dsx`)),
    markup: () =>
      assert.match(
        transformDSX(`${unchanged}// ${++edits}`, { filename: file('Markup.dsx') }),
        /const total = 7;/,
      ),
    macros: edited(withMacros),
    preval: edited(withPreval),
    oxc: () => transformSync('Page.jsx', plain, { jsx: 'preserve' }),
  },
  { rounds: 300, warmup: 100 },
);
await plugin.buildEnd?.call(context);

const peer = Math.min(times.macros, times.preval);
const row = (name: string, time: number) => ({
  transform: name,
  ms: time.toFixed(2),
  'speed against the faster peer': `${(peer / time).toFixed(1)}x`,
});
printTable('A 100-line component with one compile-time value, warm', [
  row('DSX, compile code edited', times.dsx),
  row('DSX, client code edited', times.markup),
  row('DSX, a file that it has not seen', times.fresh),
  row('unplugin-macros', times.macros),
  row('babel-plugin-preval', times.preval),
  row('oxc alone, with no value', times.oxc),
]);

await benchPackages(folder);

const markers = (n: number, count: number, name: string): string => {
  const rows = Array.from(
    { length: count },
    (_, at) =>
      `<#compile>const v${at} = ${at}</#compile>\n<p>{v${at}}{#server props.a + v${at}}</p>\n`,
  );
  return transformDSX(`export const total = #compile ${n} + 6;\n${rows.join('')}`, {
    filename: file(name),
    target: 'node',
    sourceMap: true,
  });
};
const growth = [];
for (const [name, size, transform] of [
  ['lines', 100, dsx],
  ['lines', 1000, dsx],
  ['pairs of markers', 100, markers],
] as const) {
  const sized = (count: number) => edited((n) => transform(n, count, `Sized${count}-${n}.dsx`));
  const contenders = { small: sized(size), large: sized(size * 10) };
  const { small, large } = await race(contenders, { rounds: 15, warmup: 3 });
  growth.push({
    source: `${size} to ${size * 10} ${name}`,
    ms: `${small.toFixed(1)} to ${large.toFixed(1)}`,
    time: `${(large / small).toFixed(1)}x`,
  });
}
printTable('Ten times the source', growth);

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc') as () => void;
const memory = [];
for (let done = 0; done <= 1000; done++) {
  if (done % 250 === 0) {
    collect();
    // The worker reports its own heap, which the main thread's figure leaves out.
    const probe = `export default #compile (require('v8').setFlagsFromString('--expose-gc'), require('vm').runInNewContext('gc')(), String(process.memoryUsage().heapUsed)) // ${done}`;
    const worker = Number(/"(\d+)"/.exec(transformDSX(probe))![1]);
    const { heapUsed, rss } = process.memoryUsage();
    const mb = (bytes: number): string => (bytes / 2 ** 20).toFixed(1);
    memory.push({
      edits: done,
      'main heap, MB': mb(heapUsed),
      'worker heap, MB': mb(worker),
      'process, MB': mb(rss),
    });
  }
  folder.write({ 'sum.mjs': `export const sum = (n) => n + 6; // ${done}` });
  await edited(dsx)();
}
printTable('Memory over edits of the file and of its helper', memory);
