import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Alignment, Profiles, detectInput } from 'bx-distance-models';
import { tempDir } from '../../../scripts/testing/files.ts';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { cli } from './support/cli.ts';
import { seededRandom, thrownBy } from './support/data.ts';
import { plainClusters } from './support/reference.ts';

const toTable = (rows, loci = rows[0].alleles.map((_, locus) => `g${locus}`)) =>
  [['FILE', ...loci], ...rows.map(({ id, alleles }) => [id, ...alleles])]
    .map((cells) => `${cells.join('\t')}\n`)
    .join('');

function plainPairs(rows, references) {
  return rows.flatMap((a, i) =>
    (references ?? rows.slice(i + 1)).map((b) => {
      let [distance, sites] = [0, 0];
      for (let locus = 0; locus < a.alleles.length; locus++) {
        if (a.alleles[locus] === 0 || b.alleles[locus] === 0) continue;
        sites++;
        if (a.alleles[locus] !== b.alleles[locus]) distance++;
      }
      return { source: a.id, target: b.id, distance, sites };
    }),
  );
}

/** Each copies an earlier one and changes a few loci. Later loci have more alleles. */
function relatives({ count, loci, seed, missing }) {
  const { below } = seededRandom(seed);
  const allele = (locus) => 1 + below(2 + locus * 3);
  const members = [];
  return Array.from({ length: count }, (_, index) => {
    const isFounder = index === 0 || below(2) === 0;
    const alleles = isFounder
      ? Array.from({ length: loci }, (_, locus) => allele(locus))
      : [...members[below(index)]];
    for (let left = below(5); left > 0; left--) alleles[below(loci)] = allele(loci);
    members.push(alleles);
    return { id: `p${index}`, alleles: alleles.map((each) => (below(100) < missing ? 0 : each)) };
  });
}

const brief = (links) =>
  links.map(({ source, target, distance }) => `${source} ${target} ${distance}`);

test('every job equals a brute-force loop', async () => {
  const shapes = fc.record({
    count: fc.constantFrom(4, 60, 129, 200),
    loci: fc.constantFrom(3, 7, 128, 129, 400),
    seed: fc.nat(),
    missing: fc.constantFrom(0, 3, 40),
  });
  const settings = fc.tuple(
    fc.constantFrom(0, 2, 7, 500),
    fc.constantFrom(0, 0, 0.38),
    fc.constantFrom(1, 1, 2),
  );
  const property = fc.asyncProperty(
    shapes,
    settings,
    async (shape, [threshold, overlap, threads]) => {
      const rows = relatives(shape);
      const profiles = Profiles.parse(toTable(rows));
      const options = { minOverlap: Math.floor(overlap * shape.loci), threads };
      const measured = (pair) =>
        pair.sites < options.minOverlap ? { ...pair, distance: NaN } : pair;
      const pairs = plainPairs(rows).map(measured);
      expect((await profiles.matrix(options)).join()).toBe(
        pairs.map((pair) => pair.distance).join(),
      );

      const links = [];
      for (const shard of ['1/2', '2/2']) {
        links.push(...(await Array.fromAsync(profiles.links({ ...options, threshold, shard }))));
      }
      expect(brief(links)).toEqual(
        brief(pairs.filter((pair) => pair.distance <= threshold && pair.sites)),
      );
      expect(await profiles.clustersAt({ ...options, thresholds: [threshold, 1] })).toEqual(
        [threshold, 1].map((each) => plainClusters(profiles.ids, pairs, each)),
      );

      // The references have their loci in the other order, and their own numbering of alleles.
      const [queries, references] = [rows.slice(0, 3), rows.slice(3)];
      const reversed = references.map(({ id, alleles }) => ({ id, alleles: alleles.toReversed() }));
      const against = Profiles.parse(toTable(reversed, profiles.loci.toReversed()));
      const few = Profiles.parse(toTable(queries));
      const nearest = queries.flatMap((query) =>
        plainPairs([query], references)
          .map(measured)
          .filter(({ distance, sites }) => distance >= 0 && sites > 0)
          .sort((a, b) => a.distance - b.distance)
          .slice(0, 2),
      );
      expect(brief(await few.nearest({ ...options, against, k: 2 }))).toEqual(brief(nearest));
      expect(await Profiles.join([few, against]).matrix(options)).toEqual(
        await profiles.matrix(options),
      );
    },
  );
  await fc.assert(property, { numRuns: 30, seed: propertySeed });
});

test('a locus may have more than 65,535 alleles', async () => {
  const rows = Array.from({ length: 66_000 }, (_, i) => ({
    id: `p${i}`,
    alleles: [i + 1, 1 + (i % 256), i % 7],
  }));
  const profiles = Profiles.parse(toTable(rows));
  // Each has a partner whose allele differs from its own only in the 17th bit.
  const queries = [0, 1, 300, 65_536, 65_999].map((index) => rows[index]);
  const matrix = await profiles.select(queries.map(({ id }) => id)).matrix({ against: profiles });
  expect(
    matrix.join() ===
      plainPairs(queries, rows)
        .map((pair) => pair.distance)
        .join(),
  ).toBe(true);
  expect(profiles.differences('p0', 'p65536')).toEqual([
    { locus: 'g0', source: '1', target: '65537' },
  ]);
});

test('trees are those of the distances', async () => {
  const input = toTable(relatives({ count: 150, loci: 200, seed: 1, missing: 2 }));
  const { stdout: matrix } = await cli('matrix', { input });
  for (const line of ['tree --root midpoint', 'mst']) {
    expect(await cli(line, { input })).toEqual({
      ...(await cli(line, { input: matrix })),
      status: 0,
    });
  }
});

const CLEAN = 'FILE\tabc\tbgl\tcat\tdap\na\t1\t2\t3\t4\nb\t1\t12\t0\t5\nc\t7\t12\t3\t5\n';
const csv = CLEAN.replaceAll('\t', ',');

test.each(
  Object.entries({
    gzip: gzipSync(CLEAN),
    'UTF-16 with CRLF': Buffer.from(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'a byte-order mark and bare CR': `\ufeff${csv.replaceAll('\n', '\r')}`,
    'semicolons and a sep line': `sep=;\n${CLEAN.replaceAll('\t', ';')}`,
    'quotes and spaces': csv.replace(/[^,\n]+/g, '"$&"').replace(/,"5"/, ', 5 '),
    'a title and empty rows': `Listeria 2024,,,,\n,,,,\n${csv},,,,\n\n`,
    'a bare title': `Listeria\n${CLEAN}`,
    'empty columns at the end': csv.replaceAll('\n', ',,\n'),
    'no final line break': CLEAN.trim(),
    'inferred alleles': CLEAN.replace('\t12', '\tINF-12'),
    "pandas' floats": CLEAN.replace('\t12', '\t12.0').replace('\t0', '\t0.0'),
    'an ST column': '#Name,ST,abc,bgl,cat,dap\na,1,1,2,3,4\nb,"9, new",1,12,0,5\nc,3,7,12,3,5\n',
    hashes: CLEAN.replace('\t12', '\t9E107D9D372BB6826BD81D35').replace(
      '\t12',
      '\t9e107d9d372bb6826bd81d35',
    ),
    'the header again': CLEAN.replace('\nc', `\n${CLEAN.split('\n')[0]}\nc`),
    ...Object.fromEntries(
      ['', '-', ...'LNF ASM ALM NIPH NIPHEM PLOT3 PLOT5 LOTSC PAMA NA'.split(' ')].map((code) => [
        `"${code}" for a missing call`,
        CLEAN.replace('\t0', `\t${code}`),
      ]),
    ),
  }),
)('a table with %s is recognized, and read as a clean one', async (_, contents) => {
  expect(await detectInput(new Blob([contents]))).toBe('alleles');
  const bytes = [...Buffer.from(contents)].map((byte) => Uint8Array.of(byte));
  for (const profiles of [
    Profiles.parse(contents),
    await Profiles.fromStream(ReadableStream.from(bytes)),
  ]) {
    expect([profiles.ids.join(), profiles.loci.join()]).toEqual(['a,b,c', 'abc,bgl,cat,dap']);
    expect([...(await profiles.matrix()), ...profiles.coverage]).toEqual([2, 3, 1, 1, 0.75, 1]);
  }
});

test.each([
  [CLEAN.replace('\t12', '\t1.23E+11'), 3, '"1.23E+11" at "bgl"'],
  [CLEAN.replace('\t12', '\t1,000'), 3, '"1,000" at "bgl"'],
  [CLEAN.replace('\t12', '\t12-Jan'), 3, 'not an allele number'],
  [CLEAN.replace('\t7', '\t"7'), 4, 'never closed'],
  [CLEAN.slice(0, -3), 4, 'has 4 cells, but the header has 5'],
  [`${CLEAN}end\n`, 5, 'has 1 cell, but the header has 5'],
  [CLEAN.replace('\t4\n', '\t4\t9\n'), 2, '"9" in column 6'],
  [CLEAN.replace('\nb', '\n'), 3, 'no id'],
  [CLEAN.replace('\nb', '\na'), 3, 'Duplicate id'],
  [CLEAN.replace('dap', 'abc.fasta'), 1, 'a second time'],
  [CLEAN.slice(CLEAN.indexOf('b\t1')), 1, 'Add the header'],
  [',FILE,abc,bgl\n0,11,1,2\n1,12,LNF,2\n', 1, 'ids must be in the first column'],
  ['x\ta\tb\tc\na\t0\t1\t4\nb\t1\t0\t4\nc\t4\t4\t0\n', 1, 'table of distances'],
])('malformed table %# is an error with its line', (text, line, message) => {
  expect(thrownBy(() => Profiles.parse(text))).toMatchObject({
    line,
    message: expect.stringContaining(message),
  });
});

test.each([
  ['distances', 'cgmlst-dists\t1\t2\t3\n1\t0\t1\t4\n2\t1\t0\t4\n3\t4\t4\t0\n'],
  ['distances', 'FILE,a,b,c\na,0,1,4\nb,1,0,4\nc,4,4,0\n'],
  ['distances', 'name2,X1,X2,X3\n1,0,1,4\n2,1,0,4\n3,4,4,0\n'],
  ['distances', 'ID1,ID2,Distance\n1,2,3\n'],
  ['alleles', 'FILE,abc,bgl,cat\nx,0,1,4\ny,1,0,4\nz,4,4,0\n'],
  ['alleles', 'ST,1,2,3\n1,5,1,4\n2,1,6,4\n3,4,4,2\n'],
  ['alleles', ',abc,bgl,cat\nx,LNF,1,4\ny,1,2,4\n'],
  ['table', ',abc,bgl,cat\nx,1,1,4\ny,1,2,4\n'],
  ['table', 'id,onset,ward,age\nx,2024-01-02,North,41\n'],
  ['sequences', '>a,b\nACGT\n'],
])('detectInput returns %s for %j', async (kind, text) =>
  expect(await detectInput(new Blob([text]))).toBe(kind),
);

test('a table that could be either is warned of, and --input settles it', async () => {
  const input = ',abc,bgl,cat\nx,5,6,7\ny,5,6,8\n';
  expect((await cli('clusters -t 1', { input })).stderr).toContain('--input alleles');
  expect((await cli('matrix', { input })).stderr).toContain('--input alleles');
  expect((await cli('clusters -t 1 --input distances', { input })).stderr).toBe('');
  expect((await cli('clusters -t 1 --input alleles', { input })).stdout).toBe(
    'ID,Cluster,Size\nx,1,2\ny,1,2\n',
  );
});

test('a row of totals is read as a sample, and --exclude leaves it out', async () => {
  const input = 'FILE,abc,bgl,cat\nx,5,6,7\ny,5,6,8\nTotal,10,12,15\n';
  expect(Profiles.parse(input).ids).toEqual(['x', 'y', 'Total']);
  expect((await cli('clusters -t 1 --exclude Total', { input })).stdout).toBe(
    'ID,Cluster,Size\nx,1,2\ny,1,2\n',
  );
});

test('joined tables match loci by name, and a locus that one lacks is warned of', async () => {
  const other = Profiles.parse('FILE,dap.fasta,abc.fasta,new.fasta\nd,4,7,1\n');
  const joined = Profiles.join([Profiles.parse(CLEAN), other]);
  expect(joined.differences('a', 'd')).toEqual([{ locus: 'abc', source: '1', target: '7' }]);
  expect(other.check({ against: Profiles.parse(CLEAN) })).toMatchObject([
    { code: 'DIFFERENT_LOCI' },
  ]);
  expect(joined.warnings).toMatchObject([{ code: 'DIFFERENT_LOCI' }]);
  expect(() => Profiles.join([other, Profiles.parse('FILE,x\ne,1')])).toThrow('no locus in common');
  await expect(joined.matrix({ metric: 'tn93' })).rejects.toThrow(
    'does not apply to allele profiles',
  );
  await expect(joined.matrix({ against: Alignment.parse('>a\nA') })).rejects.toThrow(
    'must be Profiles',
  );
});

test('the weekly report works on allele tables', async () => {
  using folder = tempDir();
  folder.write({
    'old.tsv': CLEAN,
    'new.csv': 'FILE,dap,cat,bgl,abc\nd,5,3,INF-2,1\npoor,LNF,LNF,LNF,1\n',
    'other.fa': '>z\nACGT\n',
  });
  const run = (line) => cli(line, { cwd: folder.path });
  const read = (name) => readFileSync(join(folder.path, name), 'utf8');
  expect((await run('clusters old.tsv -t 0,1 -o last.csv --strict')).stderr).toBe('');
  expect((await run('clusters old.tsv new.csv -t 1')).stderr).toContain('Low coverage in 1 sample');
  await run(
    'clusters old.tsv new.csv -t 0,1 --min-coverage 0.7 --previous last.csv -o last.csv --summary week.json',
  );
  expect(read('last.csv').split('\n')).toEqual([
    'ID,Cluster_0,Size_0,Cluster_1,Size_1,Added,MergedFrom_0,MergedFrom_1',
    'a,1,1,2,4,no,,1',
    'b,2,1,2,4,no,,1',
    'c,3,1,2,4,no,,1',
    'd,4,1,2,4,yes,,1',
    '',
  ]);
  expect(JSON.parse(read('week.json')).thresholds[1].grew).toMatchObject([
    { name: '2', added: ['d'] },
  ]);
  expect((await run('differences old.tsv a b')).stdout).toBe('Locus,a,b\nbgl,2,12\ndap,4,5\n');
  expect((await run('matrix old.tsv -m snps')).stderr).toContain('--metric does not apply');
  expect((await run('matrix old.tsv other.fa')).stderr).toContain('other.fa holds sequences');
});
