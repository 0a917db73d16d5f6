import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as bx from 'bx-distance-models';
import { outsideData } from '../../../../../scripts/workspace.ts';
import { pathLengths } from '../../support/plain-trees.ts';
import { TN93_MODES, expectColumn, readTable } from '../../support/tables.ts';

const alignments = join(outsideData, 'alignments');

describe.each(['woodmouse', 'hiv1_rt'])('%s', (name) => {
  const fasta = readFileSync(join(alignments, `${name}.fasta`), 'utf8');
  const alignment = bx.Alignment.fromFasta(fasta);
  const sequences = fasta
    .split('>')
    .slice(1)
    .map((record) => {
      const [id, ...lines] = record.split('\n');
      return { id, seq: lines.join('') };
    });
  const byId = Object.fromEntries(sequences.map(({ id, seq }) => [id, seq]));

  test.each([
    ['snps', 'snps', bx.snps_distance],
    ['p', 'p', bx.p_distance],
    ['p', 'hamming', bx.hamming_distance],
    ['ts', 'transitions', bx.transitions_count],
    ['tv', 'transversions', bx.transversions_count],
    ['jc69', 'jc69', bx.jc69_distance],
    ['k2p', 'k2p', bx.k2p_distance],
    ['t92', 'tn92', bx.tn92_distance],
    ['tn93', 'tn93', bx.tn93_distance],
  ])("ape's %s is our %s within 1e-12", async (column, metric, distance) => {
    const rows = readTable(join(alignments, `${name}.ape.tsv`));
    expectColumn(
      rows.map(({ id1, id2 }) => distance(byId[id1], byId[id2])),
      rows,
      column,
    );
    expectColumn(
      bx.compute_pairwise_distances(sequences, metric).map((link) => link.distance),
      rows,
      column,
    );
    expectColumn(await alignment.matrix({ metric }), rows, column);
  });

  test.each(['snps', 'p', 'jc69', 'k2p'])(
    "%s with complete deletion is ape's default",
    async (metric) => {
      const rows = readTable(join(alignments, `${name}.complete.tsv`));
      expectColumn(await alignment.filter({ sites: 'complete' }).matrix({ metric }), rows, metric);
    },
  );

  test.each(['nj', 'upgma'])("the paths of the %s tree are R's within 1e-12", async (method) => {
    const { root } = await alignment.tree({ method, metric: 'tn93' });
    const rows = readTable(join(alignments, `${name}.trees.tsv`));
    expectColumn(pathLengths(root, alignment.ids), rows, method);
  });

  test("the spanning tree weighs what R's does", async () => {
    const links = await alignment.spanningTree({ metric: 'tn93' });
    const weight = { woodmouse: 0.09748189187566181, hiv1_rt: 0.8627234952995134 }[name];
    expect(links.reduce((sum, link) => sum + link.distance, 0)).toBeCloseTo(weight, 12);
  });

  test('the alignment causes no warning', () => expect(alignment.warnings).toEqual([]));

  test.each(TN93_MODES)(
    "tn93's %s is ours within 1e-12, in the matrix and in links",
    async (column, mode) => {
      const rows = readTable(join(alignments, `${name}.tn93.tsv`));
      for (const threads of [1, 2]) {
        const options = { metric: 'tn93', threads, ...mode };
        expectColumn(await alignment.matrix(options), rows, column);
        const links = await Array.fromAsync(alignment.links({ ...options, threshold: 0.03 }));
        const close = rows.filter((row) => row[column] <= 0.03);
        expect(links.map((link) => [link.source, link.target])).toEqual(
          close.map((row) => [row.id1, row.id2]),
        );
        expectColumn(
          links.map((link) => link.distance),
          close,
          column,
        );
      }
    },
  );
});
