// The weekly report: new samples, several thresholds, lasting names and the summary.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { Alignment, Profiles, nameClusters } from 'bx-distance-models';
import { parseClusters } from 'bx-distance-models/tables';
import { tempDir } from '../../../scripts/testing/files.ts';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { cli } from './support/cli.ts';
import { family, toFasta } from './support/data.ts';
import { comparePairs, plainClusters } from './support/reference.ts';

function lab(files = {}) {
  const folder = tempDir();
  onTestFinished(folder.remove);
  folder.write({
    'old.fa': '>a\nAAAAAAAAAA\n>b\nAAAAAAAAAC\n>c\nGGGGGAAAAA\n',
    'new.fa': '>d\nGGGGGAAAAT\n',
    ...files,
  });
  return {
    ...folder,
    run: (line) => cli(line, { cwd: folder.path }),
    read: (name) => readFileSync(join(folder.path, name), 'utf8'),
  };
}

test.each(['old.fa new.fa', 'new.fa --against old.fa'])(
  "clusters %s keeps last week's clusters",
  async (files) => {
    const { run } = lab();
    await run('clusters old.fa -m snps -t 1 -o last.csv');
    expect(await run(`clusters ${files} -m snps -t 1 --previous last.csv --strict`)).toEqual({
      status: 0,
      stdout: 'ID,Cluster,Size,Added,MergedFrom\na,1,2,no,\nb,1,2,no,\nc,2,2,no,\nd,2,2,yes,\n',
      stderr: '',
    });
  },
);

test('with --against and --previous, a sample that is in both files is one member', async () => {
  const { run } = lab({ 'last.csv': 'ID,Cluster\na,1\nb,1\nc,2\n' });
  expect((await run('clusters old.fa -s old.fa -m snps -t 1 --previous last.csv')).stdout).toBe(
    'ID,Cluster,Size,Added,MergedFrom\na,1,2,no,\nb,1,2,no,\nc,2,1,no,\n',
  );
});

test("only this week's file and a control is warned of, and --strict keeps the list", async () => {
  const { run, read } = lab({ 'week.fa': '>a\nAAAAAAAAAA\n>d\nGGGGGAAAAT\n' });
  await run('clusters old.fa -m snps -t 1 -o last.csv');
  const before = read('last.csv');
  const line = 'clusters week.fa -m snps -t 1 --previous last.csv -o last.csv --strict';
  expect((await run(line)).stderr).toMatch(
    /lacks 2 of the previous run's 3[^]*--allow MISSING_PREVIOUS/,
  );
  expect(read('last.csv')).toBe(before);
  expect((await run(`${line} --allow LOW_COVERAGE`)).status).toBe(1);
  expect(await run(`${line} --allow MISSING_PREVIOUS`)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('warning: This run lacks'),
  });
});

test('a list whose ids lost their leading zeros in a spreadsheet is warned of', async () => {
  const { run } = lab({
    'numbered.fa': '>007\nTTTTTTTTTT\n>010\nTTTTTTTTTT\n',
    'saved.csv': 'ID,Cluster\na,1\nb,1\nc,2\n7,3\n10,3\n',
    'both.csv': 'ID,Cluster\na,1\nb,1\nc,2\n007,3\n010,3\n7,4\n',
  });
  const line = 'clusters old.fa numbered.fa -m snps -t 1 --strict --previous';
  expect(await run(`${line} saved.csv`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/leading zeros[^]*"007", "010"[^]*--allow MISSING_PREVIOUS/),
  });
  expect(await run(`${line} both.csv`)).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  ['matrix old.fa again.fa', 1, '"b" is in both old.fa and again.fa'],
  ['matrix old.fa short.fa', 1, 'old.fa has 10 sites, but short.fa has 2'],
  ['clusters old.fa -t 0.1 --previous last.csv', 1, 'On a first run, leave --previous out'],
  ['clusters old.fa -t 0,015', 2, 'decimal comma'],
  ['clusters old.fa -m tn93 -t 1,5', 2, 'decimal comma'],
  ['clusters old.fa -t 0,5', 2, 'decimal comma'],
  ['clusters old.fa -m snps -t 2,2', 2, 'different numbers'],
  ['clusters old.fa -m snps -t 2,', 2, '--threshold must be a number'],
  ['clusters old.fa -m snps -t 2 5', 1, 'separate the thresholds with commas'],
  [
    'clusters old.fa -m snps -t 2 --previous no-id.csv',
    1,
    'Line 2 has an empty cell in the column ID',
  ],
  ['matrix old.fa --min-coverage 90', 2, '--min-coverage must be a number from 0 to 1, not 90'],
  ['matrix old.fa again.fa', 1, 'To leave it out of both, use --exclude.\n'],
  ['matrix old.fa short.fa', 1, 'Align them with --reference REF.fasta. Use --truncate only'],
  ['matrix old.fa --exclude a,b --strict', 1, 'repeat the flag'],
  ['matrix twice.csv', 1, 'Duplicate id: sample "x"'],
  ['clusters old.fa -m snps -t 2 --allow LOW', 2, 'one of LOW_COVERAGE'],
  ['clusters old.fa -m snps -t 2 --summary old.fa', 2, 'is also an input'],
  ['clusters old.fa -m snps -t 2 --summary x.json -o x.json', 2, 'a file of its own'],
  ['matrix old.fa --summary x.json', 2, 'matrix has no --summary'],
  ['matrix old.fa --exclude A --strict', 1, 'lacks 1 id of --exclude: "A"'],
  ['matrix new.fa --exclude d', 1, 'The input is empty'],
])('%s fails clearly', async (line, status, message) => {
  const { run } = lab({
    'again.fa': '>b\nAAAAAAAAAA\n',
    'short.fa': '>s\nAA\n',
    'no-id.csv': 'ID,Cluster\n,1\n',
    'twice.csv': 'FILE,a,b,c\nx,1,2,3\nx,1,2,4\n',
  });
  expect(await run(line)).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
});

test('--exclude leaves out a control that is in every file, whatever its length', async () => {
  const { run } = lab({ 'again.fa': '>e\nAAAAAAAAAA\n>b\nAA\n' });
  const line = 'links old.fa again.fa new.fa -m snps -t 9 --exclude b --exclude d --exclude c';
  expect(await run(line)).toEqual({ status: 0, stdout: 'ID1,ID2,Distance\na,e,0\n', stderr: '' });
});

test('each threshold has its own columns and names, and the summary says what changed', async () => {
  const { run, read } = lab({
    'more.fa': '>e\nGGGAAAAAAA\n>poor\nNNNNNNNNNA\n>control\nTTTTTTTTTT\n',
  });
  await run('clusters old.fa new.fa -m snps -t 1,3 -o last.csv');
  expect(read('last.csv')).toBe(
    'ID,Cluster_1,Size_1,Cluster_3,Size_3\na,1,2,1,2\nb,1,2,1,2\nc,2,2,2,2\nd,2,2,2,2\n',
  );
  const flags = '--previous last.csv -o last.csv --summary week.json --exclude control';
  await run(`clusters more.fa new.fa old.fa -m snps -t 1,3 --min-coverage 0.5 ${flags}`);
  expect(read('last.csv').split('\n')).toEqual([
    'ID,Cluster_1,Size_1,Cluster_3,Size_3,Added,MergedFrom_1,MergedFrom_3',
    'e,3,1,1,5,yes,,2',
    'd,2,2,1,5,no,,2',
    'c,2,2,1,5,no,,2',
    'a,1,2,1,5,no,,2',
    'b,1,2,1,5,no,,2',
    '',
  ]);
  expect(parseClusters(read('last.csv'), { threshold: 3 })).toHaveLength(1);
  expect(JSON.parse(read('week.json'))).toMatchObject({
    version: expect.stringMatching(/^\d+\.\d+\.\d+/),
    settings: { files: ['more.fa', 'new.fa', 'old.fa'], metric: 'snps', minCoverage: 0.5 },
    samples: 5,
    warnings: [],
    leftOut: [
      { id: 'control', reason: 'excluded' },
      { id: 'poor', reason: 'low coverage' },
    ],
    thresholds: [
      { threshold: 1, clusters: 2, clustered: 4, new: [], grew: [], merged: [] },
      { threshold: 3, merged: [{ name: '1', size: 5, added: ['e'], mergedFrom: ['2'] }] },
    ],
  });
});

test.each(['-t 1', '-t 1,3 -f tsv', '-t 1 --previous one.csv', '-t 1,3 --previous one.csv'])(
  'a list that was made with %s is not read as alleles or distances',
  async (flags) => {
    const { run, read } = lab({ 'one.csv': 'ID,Cluster\na,1\nb,1\nc,2\ngone,3\n' });
    await run(`clusters old.fa -m snps ${flags} -o list.txt`);
    for (const line of ['clusters list.txt -t 1', 'clusters old.fa list.txt -m snps -t 1']) {
      expect(await run(line)).toEqual({
        status: 1,
        stdout: '',
        stderr: expect.stringMatching(/list.txt: This is a list of clusters.*--previous/),
      });
    }
    expect(() => Profiles.parse(read('list.txt'))).toThrow('Read it with parseClusters');
  },
);

test.each(['>e\n>a\nAC\n>b\nAT\n', '>a\nAC\n>e\n>b\nAT\n'])(
  'the error for the empty record of %j suggests --exclude, which works',
  async (fasta) => {
    const { run } = lab({ 'empty.fa': fasta });
    expect((await run('matrix empty.fa')).stderr).toContain('pass its id to --exclude');
    expect(await run('matrix empty.fa --exclude e')).toMatchObject({ status: 0, stderr: '' });
  },
);

test('the summary lists the samples that are absent, and the clusters that dissolved', async () => {
  const { run, read } = lab({
    'more.fa': '>poor\nNNNNNNNNNA\n',
    'last.csv': 'ID,Cluster\na,1\nb,1\nc,2\nd,2\nx,3\ny,3\npoor,4\n',
  });
  const flags = '--exclude b --min-coverage 0.5 --previous last.csv --summary week.json --strict';
  await run(`clusters old.fa new.fa more.fa -m snps -t 1 ${flags}`);
  const { absent, thresholds } = JSON.parse(read('week.json'));
  expect(absent).toEqual(['x', 'y']);
  expect(thresholds[0].dissolved).toEqual([
    { name: '1', ids: ['a', 'b'] },
    { name: '3', ids: ['x', 'y'] },
  ]);
});

test('a change of thresholds keeps the names that it can, and is never silent', async () => {
  const { run, read, path } = lab({ 'one.csv': 'ID,Cluster\na,7\nb,7\nc,9\n' });
  const line = 'clusters old.fa -m snps --previous';
  await run(`${line} one.csv -t 1,3 -o two.json --summary week.json`);
  expect(JSON.parse(read('week.json')).warnings).toMatchObject([{ code: 'PREVIOUS_THRESHOLD' }]);
  expect(await run(`${line} two.json -t 3`)).toMatchObject({
    stdout: expect.stringContaining('a,7,2,no'),
    stderr: expect.stringContaining('also has clusters at 1'),
  });
  expect((await run(`${line} two.json -t 1,2,3`)).stderr).toContain('no clusters at 2');
  expect((await run(`${line} two.json -t 5 -o lost.csv`)).stderr).toContain('thresholds 1, 3');
  expect(existsSync(join(path, 'lost.csv'))).toBe(false);
});

test('several thresholds give the same list from a table of distances', async () => {
  const { run } = lab({ 'many.fa': toFasta(family({ count: 40, sites: 80, noise: 0 })) });
  await run('matrix many.fa -m snps -o snps.tsv');
  const { stdout } = await run('clusters many.fa -m snps -t 2,0,1 --exclude s3');
  expect((await run('clusters snps.tsv -t 2,0,1 --exclude s3')).stdout).toBe(stdout);
  expect(stdout.split('\n')).toHaveLength(41);
});

test('samples added in any batches give the clusters of a full run, under lasting names', async () => {
  const measures = fc.constantFrom(
    { metric: 'snps', thresholds: [3, 0, 1] },
    { metric: 'tn93', ambiguity: 'resolve', minOverlap: 50, thresholds: [0.004, 0.01, 0.02] },
  );
  const sizes = fc.array(fc.integer({ min: 1, max: 70 }), { minLength: 2, maxLength: 4 });
  const property = fc.asyncProperty(fc.nat(), sizes, measures, async (seed, sizes, options) => {
    const count = sizes.reduce((a, b) => a + b);
    // Children come before their parents, so that later samples join clusters.
    const samples = family({ count, sites: 200, seed, change: 0.012, noise: 0.002 }).reverse();
    const pairs = comparePairs(samples, options);
    const batches = [];
    let [previous, taken] = [options.thresholds.map(() => []), 0];
    for (const size of sizes) {
      batches.unshift(Alignment.from(samples.slice(taken, (taken += size)), { dots: 'gap' }));
      const all = Alignment.join(batches);
      const present = new Set(all.ids);
      const among = pairs.filter(
        ({ source, target }) => present.has(source) && present.has(target),
      );
      const found = await all.clustersAt({ ...options, threads: 1 + (seed % 2) });
      expect(found).toEqual(options.thresholds.map((t) => plainClusters(all.ids, among, t)));

      const named = found.map((clusters, level) => nameClusters(clusters, previous[level]));
      for (const [level, clusters] of named.entries()) {
        const known = previous[level].filter(({ ids }) => ids.length > 1);
        for (const { name, ids } of clusters) {
          const inside = known.filter((cluster) => ids.includes(cluster.ids[0]));
          if (inside.length > 0) expect(+name).toBe(Math.min(...inside.map((one) => +one.name)));
        }
      }
      previous = named;
    }
  });
  await fc.assert(property, { numRuns: 20, seed: propertySeed });
});
