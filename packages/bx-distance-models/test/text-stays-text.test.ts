// An id or a name from a file must never run, in a spreadsheet, a terminal or another format.
import { expect, test } from 'vitest';
import { Alignment, nameClusters } from 'bx-distance-models';
import { clustersToCsv } from 'bx-distance-models/tables';
import { cli } from './support/cli.ts';

test.each(['=1+1', '+1', '-1', '@SUM(A1)', '\tx', '\rx'])(
  'the id %j cannot run as a formula in CSV',
  (id) => {
    expect(clustersToCsv(nameClusters([[id]]))).toBe(`ID,Cluster,Size\n"'${id}",1,1\n`);
  },
);

test.each([
  ['FILE,=locus,b,c\n=x,1,1,1\ny,2,1,1\n', `Locus,"'=x",y\n"'=locus",1,2\n`],
  [
    '#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT =x y\n@chr 5 . A C . . . GT 0 1'.replaceAll(
      ' ',
      '\t',
    ),
    `Chromosome,Position,"'=x",y\n"'@chr",5,A,C\n`,
  ],
])('the names that differences writes cannot run as formulas: %#', async (input, expected) => {
  expect((await cli('differences - =x y', { input })).stdout).toBe(expected);
});

test('control characters in a message do not reach the terminal', async () => {
  const { stderr } = await cli('matrix', { input: '>a\u009b2J\nA\n>a\u009b2J\nA' });
  expect(stderr).toContain('"a?2J"');
});

test('an id with a line break stays one FASTA header', () => {
  expect(Alignment.from([{ id: 'a\n>b', seq: 'AC' }]).toFasta()).toBe('>a >b\nAC\n');
});
