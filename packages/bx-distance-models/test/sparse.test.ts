// Near-identical genomes are stored as their differences, and searched through an index. Whatever
// the package chooses, the results must be those of a plain loop over the letters.
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Alignment } from 'bx-distance-models';
import { run } from '../../../scripts/testing/process.ts';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { seededRandom, rowsOf } from './support/data.ts';
import { agrees, comparePairs, plainClusters } from './support/reference.ts';

/** Each genome copies an earlier one, gains a few changes, and is read with some runs. */
function outbreak({ count, sites, seed, changes = 4, runs = 3, places, odd }) {
  const { below, bases } = seededRandom(seed);
  const mutate = (parent, times) => {
    const child = [...parent];
    for (let left = times; left > 0; left--) child[below(sites)] = bases(1);
    return child;
  };
  const members = [mutate(bases(sites), 0)];
  const samples = Array.from({ length: count }, (_, index) => {
    const shown = mutate(members[below(members.length)], below(changes + 1));
    members.push([...shown]);
    for (let left = below(runs + 1); left > 0; left--) {
      const start = places ? Math.floor((below(places) * sites) / places) : below(sites + 40) - 40;
      shown.fill(bases(1, 'NNN-R'), Math.max(0, start), Math.max(0, start + below(sites / 12)));
    }
    if (runs > 0 && below(4) === 0) shown[below(sites)] = bases(1, 'RYSWKMBDHV');
    return { id: `s${index}`, seq: shown.join('') };
  });
  const spoil = {
    'poor first': (seq, i) => (i === 0 ? seq.slice(0, 90).padEnd(sites, 'N') : seq),
    'distant first': (seq, i) => (i === 0 ? mutate(seq, sites / 4).join('') : seq),
    'other lineage first': (seq, i) => (i < 20 ? 'A'.repeat(60) + seq.slice(60) : seq),
    'diverse later': (seq, i) => (i > count / 3 ? mutate(seq, sites / 2).join('') : seq),
    halves: (seq, i) => (i % 9 === 0 ? seq.slice(0, sites / 2).padEnd(sites, '-') : seq),
    ragged: (seq, i) => seq.slice(0, sites - (i % 5) * 70),
  }[odd];
  return spoil ? samples.map(({ id, seq }, i) => ({ id, seq: spoil(seq, i) })) : samples;
}

function countSnps(a, b) {
  let [distance, sites] = [0, 0];
  for (let site = 0; site < a.length && site < b.length; site++) {
    if (a[site] < 0 || b[site] < 0) continue;
    sites++;
    if (a[site] !== b[site]) distance++;
  }
  return { distance, sites };
}

function plainPairs(samples, references) {
  const coded = (list) =>
    list.map(({ id, seq }) => ({ id, bases: Int8Array.from(seq, (x) => 'ACGT'.indexOf(x)) }));
  const [rows, columns] = [coded(samples), references && coded(references)];
  return rows.flatMap((row, i) =>
    (columns ?? rows.slice(i + 1)).map(({ id, bases }) => ({
      source: row.id,
      target: id,
      ...countSnps(row.bases, bases),
    })),
  );
}

const brief = (links) =>
  links.map(({ source, target, distance }) => `${source} ${target} ${distance}`);
const ODDITIES = [
  'none',
  'poor first',
  'distant first',
  'other lineage first',
  'diverse later',
  'halves',
  'ragged',
];

test.each(ODDITIES)(
  'links, clusters and the matrix equal those of a brute-force loop: %s',
  async (odd) => {
    const shapes = fc.record({
      count: fc.constantFrom(70, 140, 200),
      sites: fc.constantFrom(2560, 3001),
      seed: fc.nat(),
      changes: fc.constantFrom(2, 5, 9),
      runs: fc.constantFrom(0, 3, 8),
      places: fc.constantFrom(0, 0, 4),
    });
    const settings = fc.record({
      threshold: fc.constantFrom(0, 1, 2, 2.5, 4, 30),
      overlap: fc.constantFrom(0, 0, 0.5, 0.92),
      masked: fc.boolean(),
      threads: fc.constantFrom(1, 1, 2),
    });
    const property = fc.asyncProperty(shapes, settings, async (shape, settings) => {
      const { threshold, overlap, masked, threads } = settings;
      const whole = outbreak({ ...shape, odd });
      const read = (samples) => {
        const alignment = Alignment.from(samples, { truncate: odd === 'ragged' });
        return masked
          ? alignment.filter({
              mask: [
                [1, 33],
                [500, 900],
              ],
            })
          : alignment;
      };
      const cut = (seq) => (masked ? seq.slice(33, 499) + seq.slice(900) : seq);
      const samples = whole.map(({ id, seq }) => ({ id, seq: cut(seq) }));
      const alignment = read(whole);
      expect(rowsOf(alignment.toFasta())).toEqual(samples.map(({ seq }) => seq));

      const minOverlap = Math.floor(overlap * alignment.sites);
      const options = { metric: 'snps', minOverlap, threads };
      const measured = (pair) => (pair.sites < minOverlap ? { ...pair, distance: NaN } : pair);
      const isLink = ({ distance, sites }) => distance <= threshold && sites > 0;
      const pairs = plainPairs(samples).map(measured);
      expect((await alignment.matrix(options)).join()).toBe(
        pairs.map((pair) => pair.distance).join(),
      );

      const links = [];
      for (const shard of ['1/3', '2/3', '3/3']) {
        links.push(...(await Array.fromAsync(alignment.links({ ...options, threshold, shard }))));
      }
      expect(brief(links)).toEqual(brief(pairs.filter(isLink)));
      const thresholds = [threshold, 3];
      expect(await alignment.clustersAt({ ...options, thresholds })).toEqual(
        thresholds.map((each) => plainClusters(alignment.ids, pairs, each)),
      );

      const split = [12, 45][shape.seed % 2];
      const [queries, against] = [read(whole.slice(0, split)), read(whole.slice(split))];
      const across = plainPairs(samples.slice(0, split), samples.slice(split)).map(measured);
      const search = { ...options, threshold, against };
      expect(brief(await Array.fromAsync(queries.links(search)))).toEqual(
        brief(across.filter(isLink)),
      );
      expect(await queries.clusters(search)).toEqual(
        plainClusters(alignment.ids, across, threshold),
      );
      expect(Alignment.join([queries, against]).toFasta()).toBe(alignment.toFasta());
    });
    await fc.assert(property, { numRuns: 5, seed: propertySeed });
  },
);

test('on thousands of genomes, the links are the close pairs of the matrix', async () => {
  const alignment = Alignment.from(outbreak({ count: 2500, sites: 6000, seed: propertySeed }));
  const matrix = await alignment.matrix({ metric: 'snps' });
  const close = [];
  for (let i = 0, at = 0; i < 2500; i++) {
    for (let j = i + 1; j < 2500; j++, at++) {
      if (matrix[at] <= 2) close.push({ source: `s${i}`, target: `s${j}`, distance: matrix[at] });
    }
  }
  const options = { metric: 'snps', threshold: 2 };
  expect(brief(await Array.fromAsync(alignment.links(options)))).toEqual(brief(close));
  expect(await alignment.clusters(options)).toEqual(plainClusters(alignment.ids, close, 2));
});

test('every other job and filter equals a brute-force loop on near-identical genomes', async () => {
  const samples = outbreak({ count: 24, sites: 2500, seed: propertySeed });
  const alignment = Alignment.from(samples);
  for (const options of [
    { metric: 'tn93', ambiguity: 'resolve', maxAmbiguity: 0.05 },
    { metric: 'snps', ambiguity: 'gapmm' },
    { metric: 'transitions' },
    { metric: 'sites' },
  ]) {
    const matrix = await alignment.matrix(options);
    const wrong = comparePairs(samples, options).filter(
      (pair, at) => !agrees(matrix[at], pair.distance),
    );
    expect(wrong).toEqual([]);
  }
  const complete = [...samples[0].seq].map((_, site) =>
    samples.every(({ seq }) => /[ACGT]/.test(seq[site])),
  );
  expect(rowsOf(alignment.filter({ sites: 'complete' }).toFasta())).toEqual(
    samples.map(({ seq }) => [...seq].filter((_, site) => complete[site]).join('')),
  );
  const share = (seq, letters) => seq.match(letters)?.length ?? 0;
  expect([...alignment.coverage]).toEqual(samples.map(({ seq }) => share(seq, /[ACGT]/g) / 2500));
  const { ids = [] } = alignment.check({ ambiguity: 'resolve', maxAmbiguity: 0.03 }).at(-1) ?? {};
  expect(ids).toEqual(
    samples.filter(({ seq }) => share(seq, /N/g) >= 0.03 * share(seq, /[^-]/g)).map(({ id }) => id),
  );
});

test('among near-identical genomes, one with an unaligned indel is still reported', () => {
  const samples = outbreak({ count: 40, sites: 9000, seed: 1, runs: 0 });
  const { seq } = samples[30];
  samples[30].seq = `${seq.slice(0, 4000)}${seq.slice(4001, 4600)}N${seq.slice(4600)}`;
  expect(Alignment.from(samples).warnings).toMatchObject([{ code: 'UNALIGNED', ids: ['s30'] }]);
});

test.each(['none', 'poor first', 'distant first', 'other lineage first'])(
  'such genomes take a tenth of the memory of packed ones: %s',
  async (odd) => {
    const shape = { count: 600, sites: 30_000, changes: 3, runs: 3, first: odd.split(' ')[0] };
    const script = `
      import { Alignment } from 'bx-distance-models';
      import { outbreak } from './bench/outbreak.ts';
      async function* records() {
        let index = 0;
        for (const record of outbreak(${JSON.stringify(shape)})) {
          yield ${odd === 'other lineage first'} && index++ < 40 ? record.fill('A', 10, 2010) : record;
        }
      }
      const alignment = await Alignment.fromStream(records());
      for (let i = 0; i < 3; i++) await new Promise((resolve) => setTimeout(resolve, 20, gc()));
      console.log(process.memoryUsage().arrayBuffers / alignment.ids.length);`;
    const args = ['--expose-gc', '--input-type=module', '-e', script];
    const bytes = await run(process.execPath, args, { cwd: join(import.meta.dirname, '..') });
    expect(parseFloat(bytes)).toBeLessThan(1500);
  },
);

test.each([1, 2])(
  'on %i threads, their search reports progress and can be aborted',
  async (threads) => {
    const alignment = Alignment.from(outbreak({ count: 600, sites: 3000, seed: 1, changes: 8 }));
    const options = { metric: 'snps', threshold: 1, threads };
    const seen = [];
    await alignment.clusters({ ...options, onProgress: (progress) => seen.push(progress) });
    expect([seen[0].done, seen.at(-1)]).toEqual([0, { done: 179_700, total: 179_700 }]);
    const [controller, reason] = [new AbortController(), new Error('stop')];
    const stopping = {
      ...options,
      signal: controller.signal,
      onProgress: () => controller.abort(reason),
    };
    await expect(alignment.clusters(stopping)).rejects.toBe(reason);
  },
);
