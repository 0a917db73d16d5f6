import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { run } from '../../../../scripts/testing/process.ts';

const cwd = import.meta.dirname;
const node = (heap, script) =>
  run('node', ['--expose-gc', `--max-old-space-size=${heap}`, '-e', script], { cwd });

test('a million distinct contexts leave memory flat', async () => {
  const growth = await node(
    64,
    `const { Config } = require('bigfig');
    const source = {};
    for (const name of 'abc') for (let n = 0; n < 100; n++) source['__context?' + name + '=' + n] = { [name]: n };
    const fig = new Config(source);
    const heapAfter = (from, to) => {
      for (let n = from; n < to; n++) {
        const context = { a: n % 100, b: Math.floor(n / 100) % 100, c: Math.floor(n / 1e4), user: n };
        fig.read(context);
        fig.read(context, { frozen: true });
      }
      return gc(), process.memoryUsage().heapUsed;
    };
    console.log(String(-heapAfter(0, 1e5) + heapAfter(1e5, 1e6)));`,
  );
  expect(Number.parseInt(growth)).toBeLessThan(2e6);
});

test('20,000 sections and leaves fit in a small heap', async () => {
  const output = await node(
    128,
    `const source = {};
    for (let n = 0; n < 20000; n++) {
      source['k' + n] = n;
      source['__context?env=prod&tenant=' + n] = { ['k' + n]: 'mine' };
    }
    const fig = new (require('bigfig').Config)(source);
    const context = { env: 'prod', tenant: 7 };
    const sections = Object.keys(fig.specialize({ env: 'prod' })).length;
    console.log([fig.read(context).k7, fig.explain(context).length, sections].join());`,
  );
  expect(output).toBe('mine,20000,40000\n');
});

test('frozen reads of a wide source for 200 tenants fit in a small heap', async () => {
  const script = `const source = {};
    for (let n = 0; n < 20000; n++) source['k' + n] = n;
    for (let n = 0; n < 4000; n++) source['__context?tenant=' + n] = { k0: n };
    const fig = new (require('bigfig').Config)(source);
    let last;
    for (let tenant = 0; tenant < 200; tenant++) last = fig.read({ tenant }, { frozen: true });
    console.log(String(last.k0));`;
  expect(await node(128, script)).toBe('199\n');
});

test.each([
  ['numbers', '{ list: Array.from({ length: 1_990_000 }, (_, n) => n) }'],
  ['objects', '{ list: Array.from({ length: 990_000 }, (_, n) => ({ n })) }'],
  ['keys', "keyed(990_000, (n) => ['k' + n, { n }])"],
  ['sections', "keyed(160_000, (n) => ['__context?t=' + n, { n }])"],
])('%s up to the limit are read in 512 MB', async (_, source) => {
  const script = `function keyed(count, entry) {
      const tree = {};
      for (let n = 0; n < count; n++) tree[entry(n)[0]] = entry(n)[1];
      return tree;
    }
    const source = ${source};
    console.log(typeof new (require('bigfig').Config)(source).read({ t: 1 }));`;
  expect(await node(512, script)).toBe('object\n');
});

test('aliases that grow exponentially throw within 512 MB, as values, sections or a ycb bundle', async () => {
  const script = `const { Config } = require('bigfig');
    const double = (wrap) => Array.from({ length: 40 }).reduce(wrap, { n: 1 });
    const values = double((inner) => ({ a: inner, b: inner }));
    const sections = double((inner, _, n) => ({ ['__context?a' + n + '=1']: inner, ['__context?a' + n + '=2']: inner }));
    const attempts = [() => new Config(values), () => new Config(sections), () => require('bigfig/ycb').fromYcb([{ settings: ['main'], values }])];
    for (const attempt of attempts) try { attempt() } catch (error) { console.log(error.code) }`;
  expect(await node(512, script)).toBe('LIMIT\nLIMIT\nLIMIT\n');
});

test('the largest files load in 512 MB, and larger ones are rejected', async () => {
  using folder = tempDir();
  folder.write({
    'full.json': `{"a":[${'1,'.repeat(1_990_000)}1]}`,
    'full.yaml': `a: [${'{},'.repeat(330_000)}]`,
    'over.json': `{"a":[${'[],'.repeat(9_000_000)}1]}`,
    'over.yaml': `a: [${'1,'.repeat(9_000_000)}]`,
    'deep.yaml': `a: ${'['.repeat(20_000)}${']'.repeat(20_000)}`,
  });
  const script = `import { load } from 'bigfig/load';
    for (const file of process.argv.slice(1)) {
      console.log(await load(file).then((live) => String(live.current.read().a.length), (error) => error.code));
    }`;
  const files = ['full.json', 'full.yaml', 'over.json', 'over.yaml', 'deep.yaml'].map((name) =>
    join(folder.path, name),
  );
  const args = ['--max-old-space-size=512', '--input-type=module', '-e', script, ...files];
  expect(await run('node', args, { cwd: import.meta.dirname })).toBe(
    '1990001\n330000\nLIMIT\nLIMIT\nLIMIT\n',
  );
});
