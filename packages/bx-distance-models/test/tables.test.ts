import { expect, test } from 'vitest';
import { parseClusters, parseMask, parseTable } from 'bx-distance-models/tables';
import { thrownBy } from './support/data.ts';

const csv = 'id,place,note\n-a,Zürich,"x, ""y""\nz"\nb,,\n';

test.each(
  Object.entries({
    plain: csv,
    'Excel in UTF-8': `\ufeff${csv.replaceAll('\n', '\r\n')},,\r\n`,
    'Excel in Europe': Buffer.from(
      'sep=;\r\nid;place;note;;\r\n"\'-a";Zürich;"x, ""y""\nz";;\r\nb\r\n',
      'latin1',
    ),
    'a sheet with a title':
      'Cases, March;;\n;;\nSaved on Monday\nid;place;note\n-a;Zürich;"x, ""y""\nz"\nb\n',
    'Unicode text': Buffer.from(
      '\ufeffid\tplace\tnote\r\n-a\t Zürich \t"x, ""y""\nz"\r\nb\t\t',
      'utf16le',
    ),
  }),
)('a table saved as %s has the same cells', (_, saved) => {
  const { columns, rows } = parseTable(saved);
  expect([columns, ...rows.map(({ cells }) => cells)]).toEqual([
    ['id', 'place', 'note'],
    ['-a', 'Zürich', 'x, "y"\nz'],
    ['b', '', ''],
  ]);
});

test('BED ranges count from 0 and exclude their end', () => {
  const bed = '\ufefftrack name=x\r\n# note\r\nref\t0\t3\tprimer 1\r\n\r\nref 9 10';
  expect(parseMask(bed)).toEqual([
    [1, 3],
    [10, 10],
  ]);
});

test.each([
  [parseTable, 'a,b\n1,"2\n3,4\n', 2, 'never closed'],
  [parseTable, 'a,b\n\n1,2,3\n', 3, 'has 3 cells'],
  [parseTable, Buffer.from('PK\x03\x04\x14\0'), 1, 'Save the table as CSV'],
  [parseMask, 'ref\t5\t5', 1, 'a greater end'],
  [parseMask, 'chr1\t0\t5\nchr2\t0\t5', 2, '"chr2" after "chr1"'],
  [parseClusters, 'ID1,ID2,Distance\na,b,0', 1, 'ID and Cluster'],
  [parseClusters, 'ID,Cluster\na,1\na,2', 3, 'a second time'],
  [parseClusters, '[["a"', 1, 'JSON'],
])('bad table %# is an error that names its line', (parse, text, line, message) => {
  expect(thrownBy(() => parse(text))).toMatchObject({
    code: 'INVALID_TABLE',
    line,
    message: expect.stringContaining(message),
  });
});
