import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Alignment } from 'bx-distance-models';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { cli } from './support/cli.ts';
import { family, named, toFasta } from './support/data.ts';
import { plainNeighbourJoining, plainSpanningTree, plainUpgma } from './support/plain-trees.ts';

// With few changes most distances tie, and with much noise they break the triangle inequality.
const shape = fc.record({
  count: fc.constantFrom(3, 4, 5, 9, 20, 45, 140),
  sites: fc.constantFrom(40, 300),
  seed: fc.nat(),
  change: fc.constantFrom(0, 0.003, 0.02, 0.1, 1),
  noise: fc.constantFrom(0, 0.01, 0.2),
});
const metric = fc.constantFrom('snps', 'p', 'tn93');
const check = (numRuns, property) =>
  fc.assert(property, { numRuns, seed: propertySeed, endOnFailure: true });

const preorder = (node) => [node, ...node.children.flatMap(preorder)];

test.each([
  ['nj', plainNeighbourJoining, metric],
  // Means of other distances can be equal but for rounding, which then decides the order.
  ['upgma', plainUpgma, fc.constant('snps')],
])('%s joins the same nodes as the textbook algorithm, ties included', (method, plain, metric) =>
  check(
    200,
    fc.asyncProperty(shape, metric, async (shape, metric) => {
      const alignment = Alignment.from(family(shape));
      const matrix = await alignment.matrix({ metric });
      fc.pre(matrix.every(Number.isFinite));
      const { root } = await alignment.tree({ method, metric });
      const ours = preorder(root);
      const theirs = preorder(plain(matrix, alignment.ids, root));
      expect(ours.map(({ id }) => id)).toEqual(theirs.map(({ id }) => id));
      const errors = ours.map(({ length }, index) => Math.abs(length - theirs[index].length));
      expect(Math.max(...errors)).toBeLessThan(1e-11);
    }),
  ),
);

test("the spanning tree is Kruskal's, ties included, and rejects if the samples cannot be connected", () =>
  check(
    150,
    fc.asyncProperty(
      shape,
      metric,
      fc.constantFrom('skip', 'resolve'),
      async (shape, metric, ambiguity) => {
        const alignment = Alignment.from(family(shape));
        const links = await Array.fromAsync(
          alignment.links({ metric, ambiguity, threshold: Infinity }),
        );
        const expected = plainSpanningTree(links, alignment.ids);
        const actual = await alignment
          .spanningTree({ metric, ambiguity })
          .catch(({ code }) => code);
        expect(actual).toEqual(expected.length === shape.count - 1 ? expected : 'NO_DISTANCE');
      },
    ),
  ));

const four = named({ a: 'AAAAAAAA', b: 'CAAAAAAA', c: 'AGGGAAAA', d: 'AGGGTTAA' });
const newick = async (sequences, options, style) =>
  (await Alignment.from(sequences).tree({ metric: 'snps', ...options })).toNewick(style);

test('small trees have the expected branches', async () => {
  expect(await newick(four)).toBe('((a:0,b:1):3,c:0,d:2);');
  expect(await newick(four, { method: 'upgma' })).toBe('((a:0.5,b:0.5):1.75,(c:1,d:1):1.25);');
  for (const method of ['nj', 'upgma']) {
    expect(await newick(four.slice(0, 2), { method })).toBe('(a:0.5,b:0.5);');
    expect(await newick(four.slice(0, 1), { method })).toBe('(a:0);');
  }
  expect(await Alignment.from(four.slice(0, 1)).spanningTree()).toEqual([]);
});

test('a negative branch is kept unless it is asked to be zero', async () => {
  const trio = named({ a: 'AAAA', b: 'CCAA', between: 'NNAA' });
  expect(await newick(trio)).toBe('(a:1,b:1,between:-1);');
  expect(await newick(trio, { negative: 'zero' })).toBe('(a:1,b:1,between:0);');
});

test('labels are quoted only where Newick needs it, and lengths can be rounded', async () => {
  const sequences = named({ "O'Hara (1)": 'AAA', 'hCoV-19/A_1|é': 'AAC', 'x:y': 'AAA' });
  expect(await newick(sequences, { metric: 'p' }, { precision: 2 })).toBe(
    "('O''Hara (1)':0,hCoV-19/A_1|é:0.33,'x:y':0);",
  );
});

test('a tree thousands of nodes deep is written', async () => {
  const same = Array.from({ length: 4000 }, (_, i) => ({ id: `s${i}`, seq: 'A' }));
  expect(await newick(same)).toMatch(/^\({3998}s0:0,s1:0\):0,s2:0\)/);
});

test.each([
  ['tree', { a: 'AACC', b: 'AACC', blank: 'NNNN' }, /"a" and "blank" is NaN.*minCoverage/],
  ['tree', { a: 'AACC', b: 'AACC', far: 'CCAA' }, /"a" and "far" is Infinity.*'p'/],
  ['spanningTree', { a: 'AACC', b: 'AACC', blank: 'NNNN' }, /"blank" and "a" have no finite/],
])('%s names a pair with no finite distance', (method, sequences, message) =>
  expect(Alignment.from(named(sequences))[method]({ metric: 'jc69' })).rejects.toMatchObject({
    code: 'NO_DISTANCE',
    message: expect.stringMatching(message),
  }),
);

test.each([
  ['tree', { method: 'ml' }, 'one of nj, upgma'],
  ['tree', { negative: false }, 'one of keep, zero'],
  ['tree', { shard: '1/2' }, 'Unknown option "shard"'],
  ['tree', { metric: 'f84' }, 'Unknown metric'],
  ['spanningTree', { threshold: 1 }, 'Unknown option "threshold"'],
])('%s rejects %j', (method, options, message) =>
  expect(Alignment.from(four)[method](options)).rejects.toThrow(message),
);

const large = Alignment.from(family({ count: 2000, sites: 200, noise: 0 }));

test.each([
  ['tree', { method: 'nj' }],
  ['tree', { method: 'upgma' }],
  ['spanningTree', {}],
])(
  '%s %j reports progress, is the same on workers, and stops late when aborted',
  async (name, options) => {
    const seen = [];
    const textOf = async (more) => {
      const result = await large[name]({ ...options, ...more });
      return result.toNewick?.() ?? JSON.stringify(result);
    };
    const expected = await textOf({ threads: 1, onProgress: (progress) => seen.push(progress) });
    expect(seen).toEqual(seen.toSorted((a, b) => a.done - b.done));
    expect(seen.at(-1).done).toBe(seen[0].total);
    expect((await textOf({ threads: 2 })) === expected).toBe(true);

    const [controller, reason] = [new AbortController(), new Error('stop')];
    const onProgress = ({ done, total }) =>
      done > total / 2 && done < total && controller.abort(reason);
    await expect(textOf({ signal: controller.signal, onProgress })).rejects.toBe(reason);
  },
);

test.each([
  ['tree -m snps', '((a:0,b:1):3,c:0,d:2);\n'],
  ['tree --method upgma --precision 1', '((a:0.1,b:0.1):0.2,(c:0.1,d:0.1):0.2);\n'],
  ['mst -m snps', 'ID1,ID2,Distance\na,b,1\nc,d,2\na,c,3\n'],
])('the command %s', async (line, stdout) => {
  expect(await cli(line, { input: toFasta(four) })).toEqual({ status: 0, stdout, stderr: '' });
});

test.each(['tree --shard 1/2', 'mst -t 1', 'matrix --method nj', 'tree --precision 1.5'])(
  'the command %s is wrong usage',
  async (line) => {
    expect(await cli(line, { input: toFasta(four) })).toMatchObject({ status: 2, stdout: '' });
  },
);
