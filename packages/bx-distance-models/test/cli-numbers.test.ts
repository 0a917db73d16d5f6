// The kernel writes the command's numbers. They must be JavaScript's, to the last digit.
import { expect, test } from 'vitest';
import { Alignment } from 'bx-distance-models';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { cli } from './support/cli.ts';
import { family, named, toFasta } from './support/data.ts';

const sequences = [
  ...family({ count: 370, sites: 90, seed: propertySeed, noise: 0.05 }),
  ...family({ count: 5, sites: 90, seed: propertySeed + 1, change: 1, prefix: 'é'.repeat(40) }),
  { id: 'blank', seq: '-'.repeat(90) },
];
const input = toFasta(sequences);
const alignment = Alignment.from(sequences);
const { ids } = alignment;

async function linksOf(options) {
  const matrix = await alignment.matrix(options);
  let pair = 0;
  return ids.flatMap((source, i) =>
    ids.slice(i + 1).map((target) => ({ source, target, distance: matrix[pair++] })),
  );
}

async function expectLines(line, expected) {
  const lines = (await cli(line, { input })).stdout.split('\n');
  expect(lines.length).toBe(expected.length + 1);
  const wrong = expected.findIndex((text, index) => text !== lines[index]);
  expect(lines[wrong]).toBe(expected[wrong]);
}

test.each([
  ['snps', 'skip'],
  ['snps', 'average'],
  ['tn93', 'resolve'],
])('every layout of %s with %s has the digits of the library', async (metric, ambiguity) => {
  const flags = `-m ${metric} -a ${ambiguity}`;
  const links = await linksOf({ metric, ambiguity });
  const rows = links.map((link) => Object.values(link).join());
  await expectLines(`matrix ${flags} -f csv`, ['ID1,ID2,Distance', ...rows]);
  const objects = links.map((link) => JSON.stringify(link)).join(',\n');
  await expectLines(`matrix ${flags} -f json`, `[\n${objects}\n]`.split('\n'));

  const square = await alignment.matrix({ metric, ambiguity, against: alignment });
  const lines = ids.map((id, i) =>
    [id, ...square.slice(i * ids.length, (i + 1) * ids.length).with(i, 0)].join('\t'),
  );
  await expectLines(`matrix ${flags}`, [['', ...ids].join('\t'), ...lines]);
});

test.each([0, 4, 16])('--precision %i keeps that many decimal places', async (precision) => {
  const rows = (await linksOf({ metric: 'tn93' })).map(
    ({ source, target, distance }) => `${source},${target},${+distance.toFixed(precision)}`,
  );
  await expectLines(`matrix -m tn93 -f csv --precision ${precision}`, [
    'ID1,ID2,Distance',
    ...rows,
  ]);
});

test('a count is never rounded, and a tiny share has an exponent', async () => {
  const input = toFasta(named({ a: 'A'.repeat(4e6), b: 'GGG'.padEnd(4e6, 'A') }));
  expect((await cli('links -t 1', { input })).stdout).toContain('a,b,7.5e-7\n');
  expect(
    (await cli('mst -m sites --precision 1', { input: input.replaceAll('\nA', '\nN') })).stdout,
  ).toContain('a,b,3999999\n');
});
