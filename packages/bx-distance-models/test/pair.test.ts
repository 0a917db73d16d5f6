import { expect, test } from 'vitest';
import * as bx from 'bx-distance-models';
import { metrics, named, thrownBy } from './support/data.ts';

const models = [bx.jc69_distance, bx.k2p_distance, bx.tn92_distance, bx.tn93_distance];
const shares = [bx.hamming_distance, bx.p_distance, ...models];
const counts = [bx.snps_distance, bx.transitions_count, bx.transversions_count];

test('returns the distances that the formulas predict', () => {
  expect(bx.snps_distance('ATCGATCG', 'ATCGATCC')).toBe(1);
  expect(bx.hamming_distance('ATCGATCG', 'ATCGATCC')).toBe(0.125);
  expect(bx.tn93_distance('ATCGATCG', 'ATCGATCC')).toBeCloseTo(0.139032912338087, 14);
  expect(counts.map((count) => count('ATCG', 'AGCG'))).toEqual([1, 0, 1]);
  expect(bx.hamming_distance('ATCG-ATCG', 'ATCGTNCGG')).toBe(2 / 7);
});

test('ignores case, reads U as T, skips ? . ~, and stops at the shorter sequence', () => {
  expect(bx.p_distance('acguU?.~A', 'ACGTTAAACGGG')).toBe(1 / 6);
});

test('no comparable site is NaN or a count of 0, saturation is Infinity, and identity is +0', () => {
  for (const [a, b] of [
    ['', ''],
    ['AC--', 'NNGT'],
  ]) {
    for (const share of shares) expect(share(a, b)).toBeNaN();
    for (const count of counts) expect(count(a, b)).toBe(0);
  }
  for (const model of models) expect(model('ACGTACGT', 'CATGCATG')).toBe(Infinity);
  expect(bx.jc69_distance('AAAA', 'ACGT')).toBe(Infinity);
  for (const same of ['ACGT', 'AAAA']) {
    for (const distance of [...shares, ...counts]) expect(distance(same, same)).toBe(0);
  }
});

test('Tamura 92 drops its first term without G and C, and TN93 is K2P without one base', () => {
  expect(bx.tn92_distance('AAAATTTT', 'AAATTTTT')).toBeCloseTo(-0.5 * Math.log(0.75), 14);
  expect(bx.tn93_distance('AAGGCCAA', 'AGGGCCAC')).toBe(bx.k2p_distance('AAGGCCAA', 'AGGGCCAC'));
});

test('the ts/tv ratio is plain division', () => {
  expect(['GTT', 'GCA', 'ACA'].map((other) => bx.ts_tv_ratio('ACA', other))).toEqual([
    2,
    Infinity,
    NaN,
  ]);
});

test.each(['I', ' ', '\n', '*', 'é', '🧬', '\0'])(
  '%j is an error with its sequence and position',
  (character) => {
    const error = thrownBy(() => bx.p_distance('AC', `${'ACGT'.repeat(10)}${character}`));
    expect(error).toBeInstanceOf(bx.DistanceError);
    expect(error).toMatchObject({ code: 'INVALID_CHARACTER', record: 2, position: 41 });
    expect(error.message).toContain('position 41 of the second sequence');
    expect(() => bx.compute_pairwise_distances(named({ a: 'A', b: character }))).toThrow(
      'position 1 of sequence "b"',
    );
  },
);

test('a sequence that is not a string throws', () => {
  expect(() => bx.p_distance('A', null)).toThrow('Sequence 2 must be a string, not null');
  expect(() => bx.compute_pairwise_distances('ACGT')).toThrow('an array of { id, seq }');
});

test('pairwise distances are Hamming by default, for i < j in input order', () => {
  expect(bx.compute_pairwise_distances(named({ z: 'ACGT', y: 'ACGA', x: 'TC' }))).toEqual([
    { source: 'z', target: 'y', distance: 0.25 },
    { source: 'z', target: 'x', distance: 0.5 },
    { source: 'y', target: 'x', distance: 0.5 },
  ]);
  expect(bx.compute_pairwise_distances([])).toEqual([]);
});

test.each(['f84', 'toString'])('the unknown metric %s lists the known ones', (metric) => {
  expect(() => bx.compute_pairwise_distances([], metric)).toThrow(metrics.join(', '));
});
