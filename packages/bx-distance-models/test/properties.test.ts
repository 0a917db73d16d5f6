import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Alignment, compute_pairwise_distances } from 'bx-distance-models';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { clonal } from '../bench/simulate.ts';
import { ambiguities, family, metrics, rowsOf } from './support/data.ts';
import { agrees, compare, comparePairs } from './support/reference.ts';

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const options = fc.record({
  metric: fc.constantFrom(...metrics),
  ambiguity: fc.constantFrom(...ambiguities),
  maxAmbiguity: maybe(fc.constantFrom(0, 0.015, 0.1, 0.5)),
  minOverlap: maybe(fc.nat(150)),
  gamma: maybe(fc.constantFrom(0.5, 1, 4)),
});
// Sizes on both sides of a block of 128 sites, a page of 128 sequences, and the least for a panel.
const shape = fc.record({
  count: fc.constantFrom(1, 2, 5, 15, 16, 17, 40, 129, 145),
  sites: fc.constantFrom(1, 7, 64, 127, 128, 129, 300),
  seed: fc.nat(),
  change: fc.constantFrom(0, 0.01, 0.05, 1),
  noise: fc.constantFrom(0, 0.01, 0.3),
});
const check = (numRuns, property) =>
  fc.assert(property, { numRuns, seed: propertySeed, endOnFailure: true });

function expectAgreement(actual, expected) {
  expect(actual.length).toBe(expected.length);
  const wrong = expected.findIndex(({ distance }, pair) => !agrees(actual[pair], distance));
  expect(expected[wrong], `got ${actual[wrong]}`).toBeUndefined();
}

/** The pairs that can be links, with the library's distances so that a threshold can equal one. */
function linkable(expected, matrix) {
  return expected.flatMap(({ source, target, sites }, pair) =>
    sites > 0 && Number.isFinite(matrix[pair]) ? [{ source, target, distance: matrix[pair] }] : [],
  );
}

test('any two strings of IUPAC codes have the reference distance', () => {
  const text = fc.string({
    unit: fc.constantFrom(...'ACGTACGTacgtuURYSWKMBDHVNrn?-.~'),
    maxLength: 200,
    size: 'max',
  });
  return check(
    1500,
    fc.asyncProperty(text, text, options, async (a, b, options) => {
      const sequences = [
        { id: 'a', seq: a },
        { id: 'b', seq: b },
      ];
      const matrix = await Alignment.from(sequences, { truncate: true }).matrix(options);
      expectAgreement(matrix, [compare(a, b, options)]);
      const [{ distance }] = compute_pairwise_distances(sequences, options.metric);
      expectAgreement([distance], [compare(a, b, { metric: options.metric })]);
    }),
  );
});

test('the matrix equals the site-by-site formulas, and links has every close pair', () =>
  check(
    80,
    fc.asyncProperty(shape, options, fc.nat(), async (shape, options, choice) => {
      const sequences = family(shape);
      const alignment = Alignment.from(sequences);
      const expected = comparePairs(sequences, options);
      const matrix = await alignment.matrix(options);
      expectAgreement(matrix, expected);

      const pairs = linkable(expected, matrix);
      const sorted = pairs.map((pair) => pair.distance).sort((a, b) => a - b);
      for (const threshold of [
        0,
        sorted[choice % 50] ?? 1,
        sorted[choice % sorted.length] ?? 1,
        Infinity,
      ]) {
        const links = await Array.fromAsync(alignment.links({ ...options, threshold }));
        expect(JSON.stringify(links)).toBe(
          JSON.stringify(pairs.filter((pair) => pair.distance <= threshold)),
        );
      }
    }),
  ));

test('queries against references of other lengths have the reference distances and neighbours', () =>
  check(
    60,
    fc.asyncProperty(shape, options, fc.integer({ min: 1, max: 20 }), async (shape, options, k) => {
      const all = family({ ...shape, count: shape.count + 9 });
      const queries = all.slice(0, 9).map(({ id, seq }, i) => ({ id, seq: seq.slice(0, 20 * i) }));
      const references = all.slice(9);
      const alignment = Alignment.from(queries, { truncate: true });
      const against = Alignment.from(references);
      const expected = comparePairs(queries, options, references);
      const matrix = await alignment.matrix({ ...options, against });
      expectAgreement(matrix, expected);

      const pairs = linkable(expected, matrix).sort((a, b) => a.distance - b.distance);
      const nearest = queries.flatMap(({ id }) =>
        pairs.filter((pair) => pair.source === id).slice(0, k),
      );
      expect(await alignment.nearest({ ...options, against, k })).toEqual(nearest);
    }),
  ));

test('shards, in order, are the whole job, and differ in size by at most one pair', () =>
  check(
    40,
    fc.asyncProperty(
      shape,
      fc.integer({ min: 1, max: 9 }),
      fc.boolean(),
      async (shape, count, rectangle) => {
        const alignment = Alignment.from(family(shape));
        const against = rectangle ? Alignment.from(family({ ...shape, count: 20 })) : undefined;
        const results = async (shard) => {
          const measure = { metric: 'k2p', against, shard };
          const options = { ...measure, threshold: 0.02, k: 2 };
          const links = await Array.fromAsync(alignment.links(options));
          return [[...(await alignment.matrix(measure))], links, await alignment.nearest(options)];
        };
        const parts = [];
        for (let index = 1; index <= count; index++) parts.push(await results({ index, count }));
        const joined = [0, 1, 2].map((kind) => parts.flatMap((part) => part[kind]));
        expect(JSON.stringify(joined)).toBe(JSON.stringify(await results()));
        const sizes = parts.map(([matrix]) => matrix.length);
        expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
      },
    ),
  ));

test('unrelated long sequences, with far more than 255 differences, have the reference distances', async () => {
  const sequences = family({ count: 20, sites: 20_000, change: 0.4 });
  for (const metric of ['snps', 'tn93']) {
    expectAgreement(
      await Alignment.from(sequences).matrix({ metric }),
      comparePairs(sequences, { metric }),
    );
  }
});

test('clusters are the components of the links, although pairs within a cluster are skipped', () =>
  check(
    60,
    fc.asyncProperty(
      shape,
      options,
      fc.nat(),
      fc.boolean(),
      async (shape, options, choice, split) => {
        const all = Alignment.from(family({ ...shape, count: shape.count + 150 }));
        const alignment = split ? all.select(all.ids.slice(0, 100)) : all;
        const against = split ? all.select(all.ids.slice(100)) : undefined;
        const sorted = (await all.matrix(options)).filter(Number.isFinite).sort();
        const search = { ...options, against, threshold: sorted[choice % 600] ?? 0 };
        const clusters = await alignment.clusters(search);
        let labels = all.ids;
        for await (const { source, target } of alignment.links(search)) {
          const [kept, ended] = [source, target].map((id) => labels[id.slice(1)]);
          if (kept !== ended) labels = labels.map((label) => (label === ended ? kept : label));
        }
        const expected = [...Map.groupBy(all.ids, (_, index) => labels[index]).values()];
        expect(clusters).toEqual(expected);
      },
    ),
  ));

test.each([1024, 2000])(
  'near-identical genomes of %i sites with runs of N have the reference SNPs and overlaps',
  async (sites) => {
    const rows = rowsOf(Buffer.concat([...clonal(150, sites)]).toString());
    const sequences = rows.map((seq, index) => ({ id: `s${index}`, seq }));
    const alignment = Alignment.from(sequences);
    const expected = comparePairs(sequences, { metric: 'snps' });
    for (const minOverlap of [0, 200, 900]) {
      const options = { metric: 'snps', minOverlap };
      const matrix = await alignment.matrix(options);
      expect([...matrix]).toEqual(
        expected.map((pair) => (pair.sites < minOverlap ? NaN : pair.distance)),
      );
      expect(await Array.fromAsync(alignment.links({ ...options, threshold: 2 }))).toEqual(
        linkable(expected, matrix).filter(({ distance }) => distance <= 2),
      );
    }
  },
);

test('counts stay right when the sites that do not vary are dropped first', () =>
  check(
    40,
    fc.asyncProperty(
      fc.nat(),
      fc.constantFrom(...metrics.slice(-3), 'snps'),
      fc.boolean(),
      async (seed, metric, split) => {
        const all = family({ count: 70, sites: 700, seed, change: 0.003, noise: 0.002 });
        const [queries, references] = split ? [all.slice(0, 30), all.slice(30)] : [all];
        const options = { metric, against: references && Alignment.from(references) };
        const expected = comparePairs(queries, { metric }, references);
        const matrix = await Alignment.from(queries).matrix(options);
        expectAgreement(matrix, expected);
        const links = Alignment.from(queries).links({ ...options, threshold: 3 });
        expect(await Array.fromAsync(links)).toEqual(
          linkable(expected, matrix).filter(({ distance }) => distance <= 3),
        );
      },
    ),
  ));
