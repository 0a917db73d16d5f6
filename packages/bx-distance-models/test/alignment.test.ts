import { expect, test } from 'vitest';
import { Alignment } from 'bx-distance-models';
import { family, named } from './support/data.ts';

const chain = Alignment.from(
  named({ a: 'AAAA', far: 'CCCC', b: 'AAAG', c: 'AAGG', blank: 'NN--' }),
);
const large = Alignment.from(family({ count: 1500, sites: 300 }));
const brief = (links) =>
  links.map(({ source, target, distance }) => `${source}-${target}:${distance}`);

test('the threshold is inclusive, and a pair with no sites to compare is never a link', async () => {
  const options = { metric: 'snps', threshold: 1 };
  expect(brief(await Array.fromAsync(chain.links(options)))).toEqual(['a-b:1', 'b-c:1']);
  expect(await chain.clusters(options)).toEqual([['a', 'b', 'c'], ['far'], ['blank']]);
});

test('minOverlap keeps a pair with exactly that many sites', async () => {
  const pair = chain.select(['c', 'a']);
  expect([
    ...(await pair.matrix({ minOverlap: 4 })),
    ...(await pair.matrix({ minOverlap: 5 })),
  ]).toEqual([0.5, NaN]);
});

test('nearest leaves out the sequence itself, and breaks ties by input order', async () => {
  expect(brief(await chain.nearest({ metric: 'snps' }))).toEqual([
    'a-b:1',
    'far-a:4',
    'b-a:1',
    'c-b:1',
  ]);
  expect(await chain.nearest({ metric: 'snps', k: 99, threshold: 2 })).toHaveLength(6);
});

test('queries cluster through references, which must be as long', async () => {
  const options = { against: chain.select(['far', 'b']), threshold: 0.25 };
  expect(await chain.select(['a', 'c']).clusters(options)).toEqual([['a', 'c', 'b'], ['far']]);
  await expect(large.clusters(options)).rejects.toMatchObject({ code: 'UNEQUAL_LENGTHS' });
});

test('results do not depend on the number of threads, even with jobs running at once', async () => {
  const results = async (threads) => {
    const options = { metric: 'tn93', threshold: 0.03, k: 3, threads };
    const [matrix, ...rest] = await Promise.all([
      large.matrix({ metric: 'tn93', threads, shard: '2/3' }),
      Array.fromAsync(large.links({ ...options, ambiguity: 'resolve' })),
      large.clusters(options),
      large.nearest(options),
    ]);
    return [Buffer.from(matrix.buffer).toString('base64'), JSON.stringify(rest)].join();
  };
  const expected = await results(1);
  for (const threads of [2, 3]) expect((await results(threads)) === expected).toBe(true);
});

test('a band that has too many links is split, and loses none', async () => {
  const same = Alignment.from(
    Array.from({ length: 1700 }, (_, i) => ({ id: `${i}`, seq: 'ACGT' })),
  );
  let [i, j, wrong] = [0, 1, 0];
  for await (const { source, target } of same.links({ threshold: 0, threads: 1 })) {
    if (+source !== i || +target !== j) wrong++;
    if (++j === 1700) j = ++i + 1;
  }
  expect([i, wrong]).toEqual([1699, 0]);
});

test.each([1, 2])(
  'on %i threads, progress rises to the total, and abort stops the job',
  async (threads) => {
    const seen = [];
    await large.matrix({ threads, onProgress: (progress) => seen.push(progress) });
    expect(seen.at(-1)).toEqual({ done: 1_124_250, total: 1_124_250 });
    expect(seen).toEqual(seen.toSorted((a, b) => a.done - b.done));

    const [controller, reason] = [new AbortController(), new Error('stop')];
    const job = { metric: 'tn93', ambiguity: 'average', threads, signal: controller.signal };
    setTimeout(() => controller.abort(reason));
    await expect(large.matrix(job)).rejects.toBe(reason);
    await expect(chain.nearest(job)).rejects.toBe(reason);
    expect(await chain.matrix({ threads })).toHaveLength(10);
  },
);

test.each([
  [{}, 'threshold must be a number, 0 or more, not undefined'],
  [{ threshold: NaN }, 'threshold must be'],
  [{ threshold: 1, ambiguity: 'drop' }, 'skip, average, resolve, gapmm'],
  [{ threshold: 1, gamma: 0 }, 'gamma must be'],
  [{ threshold: 1, threads: 257 }, 'from 1 to 256'],
  [{ threshold: 1, shard: '0/4' }, 'i from 1 to n'],
  [{ threshold: 1, shard: '1/4' }, 'One shard cannot give the clusters'],
  [{ threshold: 1, against: [] }, 'against must be an Alignment'],
  [{ treshold: 1 }, 'Unknown option "treshold"'],
])('clusters rejects %j', (options, message) =>
  expect(chain.clusters(options)).rejects.toThrow(message),
);

test('matrix ignores a threshold, so it can share its options with clusters', async () => {
  const options = { metric: 'snps', threshold: 2 };
  expect([...(await chain.select(['a', 'far', 'b']).matrix(options))]).toEqual([4, 1, 4]);
});

test('an option that is null is unset', async () => {
  const pair = Alignment.parse('>a\nAAAA\n>b\nAAAG', { id: null, dots: null, truncate: null });
  const unset = { metric: null, threads: null, signal: null, gamma: null, minOverlap: null };
  const filtered = pair.filter({ mask: null, minCoverage: null });
  expect([...(await filtered.matrix({ ...unset, against: null, shard: null }))]).toEqual([0.25]);
  const tree = await pair.tree({ ...unset, method: null });
  expect(tree.toNewick({ precision: null })).toBe('(a:0.125,b:0.125);');
  await expect(pair.clusters({ threshold: null })).rejects.toThrow('threshold must be a number');
});
