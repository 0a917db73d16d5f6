import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Alignment } from 'bx-distance-models';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { seededRandom, named, rowsOf, toFasta } from './support/data.ts';
import { alignPlainly, reverseComplement } from './support/plain-aligner.ts';

const gene = seededRandom(1).bases(2000);
const splice = (seq, at, removed, added = '') => seq.slice(0, at) + added + seq.slice(at + removed);

async function alignOne(seq, reference = gene) {
  const { alignment, report } = await Alignment.align([{ id: 'q', seq }], { reference });
  return { row: rowsOf(alignment.toFasta())[0], ...report[0] };
}

/** A piece of a random reference, which may overhang it, with changes of every kind. */
function relative({ seed, sites, changes, indels }) {
  const { below, bases } = seededRandom(seed);
  const genome = bases(sites + 40);
  let seq = genome.slice(below(40), sites + below(40));
  for (let i = 0; i < changes * sites; i++) {
    seq = splice(seq, below(seq.length), 1, bases(1, 'ACGTACGTRYKBN'));
  }
  for (let i = 0; i < indels; i++) {
    const [at, length] = [below(seq.length), 1 + below(1 + below(sites / 10))];
    seq = [
      splice(seq, at, length),
      splice(seq, at, 0, bases(length)),
      splice(seq, at, length, 'N'.repeat(length)),
    ][below(3)];
  }
  return { seq, reference: genome.slice(20, -20) };
}

function agreesWithPlain(numRuns, shape) {
  const property = fc.asyncProperty(fc.record(shape), fc.boolean(), async (shape, reversed) => {
    const { seq, reference } = relative(shape);
    const given = reversed ? reverseComplement(seq) : seq;
    const { score, ...expected } = alignPlainly(seq, reference);
    // Unrelated sequences can score nearly as much as 25 matches, and are rightly not placed.
    fc.pre(score >= 200);
    expect(await alignOne(given, reference)).toMatchObject({ ...expected, reversed });
  });
  return fc.assert(property, { numRuns, seed: propertySeed, endOnFailure: true });
}

test('short sequences, which get the whole matrix, are aligned as by a plain aligner', () =>
  agreesWithPlain(300, {
    seed: fc.nat(),
    sites: fc.integer({ min: 80, max: 110 }),
    changes: fc.constantFrom(0, 0.05, 0.15),
    indels: fc.nat(3),
  }));

test('long sequences, which are aligned within a band, match a plain aligner', () =>
  agreesWithPlain(60, {
    seed: fc.nat(),
    sites: fc.integer({ min: 200, max: 600 }),
    changes: fc.constantFrom(0, 0.01, 0.05, 0.12),
    indels: fc.nat(4),
  }));

test('the report tells what was found, and what could not be placed is left out and named', async () => {
  const swapped = gene[700] === 'A' ? 'C' : 'A';
  const { alignment, report } = await Alignment.align(
    named({
      empty: '',
      half: reverseComplement(
        splice(splice(gene, 900, 0, 'TTTTTT'), 700, 1, swapped).slice(500, 1506),
      ),
      other: seededRandom(2).bases(2000),
      blank: 'N'.repeat(2000),
      gapped: splice(gene, 10, 0, '---'),
    }),
    { reference: gene },
  );
  expect(report[1]).toEqual({
    id: 'half',
    placed: true,
    reversed: true,
    coverage: 0.5,
    identity: 0.999,
    insertions: 6,
    clipped: 0,
  });
  expect(report[2]).toEqual({
    id: 'other',
    placed: false,
    reversed: false,
    coverage: 0,
    identity: 0,
    insertions: 0,
    clipped: 0,
  });
  expect([alignment.ids, alignment.sites]).toEqual([['half', 'gapped'], 2000]);
  expect(rowsOf(alignment.toFasta())[1]).toBe(gene);
  expect(alignment.warnings).toMatchObject([
    { code: 'NOT_PLACED', ids: ['empty', 'other', 'blank'] },
  ]);
});

test('a primer at an end is clipped, but a SNP in the last base is kept', async () => {
  const other = (seq) => seq.replace(/./g, (base) => 'CATG'['ACGT'.indexOf(base)]);
  const { row } = await alignOne(
    other(gene.slice(70, 100)) + gene.slice(100, 999) + other(gene[999]),
  );
  expect(row.slice(70, 90)).toBe('-'.repeat(20));
  expect(row.slice(100, 1001)).toBe(`${gene.slice(100, 999)}${other(gene[999])}-`);
});

test('on the longest reference, long deletions, insertions and runs of N shift nothing', async () => {
  const { bases } = seededRandom(3);
  const reference = bases(200_000);
  let seq = splice(reference, 150_000, 20_000);
  seq = splice(seq, 100_000, 0, bases(3000));
  seq = splice(seq, 50_000, 5000, 'N'.repeat(4000));
  const { row, ...report } = await alignOne(reverseComplement(seq), reference);
  expect(report).toMatchObject({ reversed: true, coverage: 0.875, identity: 1, insertions: 3000 });
  expect(row.slice(170_000) === reference.slice(170_000)).toBe(true);
});

test('a reference with no unique seeds still places its sequence', async () => {
  const reference = seededRandom(4).bases(50).repeat(10);
  expect((await alignOne(reference, reference)).row).toBe(reference);
});

test('every form of input and reference gives the same result, on any number of threads', async () => {
  const records = Array.from({ length: 9 }, (_, i) => ({
    id: `s${i}`,
    seq: splice(gene, 100 * i + 50, i),
  }));
  const fasta = toFasta(records);
  const results = [];
  for (const [input, reference, threads] of [
    [records, gene, 1],
    [fasta, `>ref\r\n${gene}\r\n`, 2],
    [gzipSync(fasta), { id: 'ref', seq: gene.toLowerCase() }, 3],
    [new Blob([fasta]), gene.replace(/.{60}/g, '$&-\n'), undefined],
  ]) {
    const seen = [];
    const { alignment, report } = await Alignment.align(input, {
      reference,
      threads,
      onProgress: (step) => seen.push(step),
    });
    expect(seen.at(-1)).toEqual({ done: 9, total: 9 });
    results.push([alignment.toFasta(), report]);
  }
  expect(results).toEqual(Array(4).fill(results[0]));
});

test.each([
  [{}, 'INVALID_ARGUMENT', 'reference must be a sequence'],
  [{ reference: gene, treads: 2 }, 'INVALID_ARGUMENT', 'Unknown option "treads"'],
  [{ reference: '>a\nACGT\n>b\nAC' }, 'INVALID_REFERENCE', 'one sequence, not 2'],
  [{ reference: '' }, 'INVALID_REFERENCE', 'no bases'],
  [{ reference: 'ref.fasta' }, 'NOT_FASTA', 'a path'],
  [{ reference: 'A'.repeat(200_001) }, 'TOO_LARGE', 'limit of 200,000'],
  [{ reference: seededRandom(5).bases(2000) }, 'INVALID_REFERENCE', 'No sequence could be placed'],
])('bad options %# cause an error', (options, code, message) =>
  expect(Alignment.align(`>q\n${gene}`, options)).rejects.toMatchObject({
    code,
    message: expect.stringContaining(message),
  }),
);
