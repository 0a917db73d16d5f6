import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Alignment } from 'bx-distance-models';
import { TN93_MODES, expectColumn, readTable } from './support/tables.ts';

// fixtures/simulate.R made these files.
const fixture = (ending) => join(import.meta.dirname, `fixtures/simulated.${ending}`);
const alignment = Alignment.fromFasta(readFileSync(fixture('fasta')));

test.each(['snps', 'p', 'transitions', 'transversions', 'jc69', 'k2p', 'tn92', 'tn93', 'sites'])(
  "%s is ape's within 1e-12",
  async (metric) => {
    const rows = readTable(fixture('ape.tsv'));
    expect(rows).toHaveLength(66);
    expectColumn(await alignment.matrix({ metric }), rows, metric);
  },
);

test.each([
  ['snps', 'N'],
  ['p', 'raw'],
  ['jc69', 'JC69'],
  ['k2p', 'K80'],
])("%s with complete deletion is ape's default for %s", async (column, metric) => {
  const matrix = await alignment.filter({ sites: 'complete' }).matrix({ metric });
  expectColumn(matrix, readTable(fixture('complete.tsv')), column);
});

// fixtures/answer-tn93.py made this table.
test.each(TN93_MODES)("TN93 with %s is tn93's within 1e-12", async (column, mode) => {
  const matrix = await alignment.matrix({ metric: 'tn93', ...mode });
  expectColumn(matrix, readTable(fixture('tn93.tsv')), column);
});
