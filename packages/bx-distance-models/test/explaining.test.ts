// Rooted trees, trees from tables, a matrix in tree order, and the sites behind a distance.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Alignment } from 'bx-distance-models';
import { tempDir } from '../../../scripts/testing/files.ts';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { cli } from './support/cli.ts';
import { ambiguities, family, toFasta } from './support/data.ts';
import { pathLengths } from './support/plain-trees.ts';
import { compare } from './support/reference.ts';

const depthOf = ({ length, children }) => length + Math.max(0, ...children.map(depthOf));
const isBinary = ({ children }) => [0, 2].includes(children.length) && children.every(isBinary);

test('rooting keeps every path, and the midpoint has equally deep sides', async () => {
  const shape = fc.record({ count: fc.integer({ min: 2, max: 25 }), seed: fc.nat() });
  const methods = fc.constantFrom('nj', 'upgma');
  const property = fc.asyncProperty(shape, methods, async (shape, method) => {
    const alignment = Alignment.from(family({ ...shape, sites: 150, noise: 0 }));
    const build = async (root) =>
      (await alignment.tree({ metric: 'snps', method, negative: 'zero', root })).root;
    const paths = (root) => [...pathLengths(root, alignment.ids)];
    const expected = paths(await build()).map((length) => expect.closeTo(length, 9));
    const outgroup = alignment.ids[shape.seed % shape.count];
    const [middle, outside] = [await build('midpoint'), await build(outgroup)];
    expect([paths(middle), paths(outside)]).toEqual([expected, expected]);
    expect([isBinary(middle), isBinary(outside), outside.children[0].id]).toEqual([
      true,
      true,
      outgroup,
    ]);
    for (const side of middle.children) {
      expect(depthOf(side)).toBeCloseTo(Math.max(...paths(middle)) / 2, 9);
    }
  });
  await fc.assert(property, { numRuns: 100, seed: propertySeed });
});

const input = '>a\nAAAAAAAA\n>c\nAGGGAAAA\n>b\nCAAAAAAA\n>d\nAGGGTTAA\n';

test('a matrix in tree order has relatives side by side', async () => {
  expect((await cli('matrix -m snps --order tree --root d', { input })).stdout).toBe(
    '\td\tc\ta\tb\nd\t0\t2\t5\t6\nc\t2\t0\t3\t4\na\t5\t3\t0\t1\nb\t6\t4\t1\t0\n',
  );
});

test.each(['tsv', 'csv', 'phylip'])(
  'tree and mst give the same from a matrix as %s',
  async (format) => {
    const fasta = toFasta(family({ count: 30, sites: 200, noise: 0 }));
    const { stdout: table } = await cli(`matrix -m tn93 -f ${format}`, { input: fasta });
    for (const line of ['tree --root midpoint', 'mst']) {
      const direct = await cli(`${line} -m tn93`, { input: fasta });
      expect(await cli(line, { input: table })).toEqual({ ...direct, status: 0 });
    }
  },
);

test.each([
  ['tree --root z', input, 'root must be \'midpoint\' or the id of a sample, not "z"'],
  ['tree', 'ID1,ID2,Distance\na,b,1\nb,c,1\n', 'no finite one for "a" and "c"'],
  ['tree', ',a,b\na,0,1\nb,2,0\n', 'Line 3 has another distance for "a" and "b"'],
  ['mst', 'ID1,ID2,Distance\na,b,1\nc,d,1\n', '"a" and "c" have no finite distance'],
  ['differences - a z', input, 'not "z"'],
  ['differences a b', input, 'needs a FILE and two ids'],
  ['matrix --order tree --shard 1/2', input, 'a whole square matrix'],
])('%s fails clearly', async (line, input, message) => {
  expect(await cli(line, { input })).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('differences has the original positions, after any masks', async () => {
  using folder = tempDir();
  folder.write({ 'four.fa': input, 'mask.bed': 'ref\t0\t2\n' });
  expect((await cli('differences four.fa b d --mask mask.bed', { cwd: folder.path })).stdout).toBe(
    'Position,b,d\n3,A,G\n4,A,G\n5,A,T\n6,A,T\n',
  );
  const twice = Alignment.parse(input)
    .filter({ mask: [[1, 2]] })
    .filter({ mask: [[1, 3]] });
  expect(twice.differences('b', 'd')).toEqual([{ position: 6, source: 'A', target: 'T' }]);
});

test.each(ambiguities)('with %s, differences lists the sites that add to a count', (ambiguity) => {
  const letters = [...'ACGTRYSWKMBDHVN-'];
  const [a, b] = [letters.flatMap((x) => letters.map(() => x)), letters.flatMap(() => letters)];
  const alignment = Alignment.parse(`>a\n${a.join('')}\n>b\n${b.join('')}`);
  for (const metric of ['snps', 'transitions', 'transversions']) {
    const adding = [...a.keys()].filter(
      (i) => compare(a[i], b[i], { metric, ambiguity }).distance > 0,
    );
    const listed = alignment.differences('a', 'b', { metric, ambiguity });
    expect(listed.map(({ position }) => position - 1)).toEqual(adding);
  }
});
