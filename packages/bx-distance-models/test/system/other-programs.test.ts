import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Alignment } from 'bx-distance-models';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { attempt, run } from '../../../../scripts/testing/process.ts';
import { genes, simulate } from '../../bench/simulate.ts';
import { bin, cli } from '../support/cli.ts';

const fasta = Buffer.concat([...simulate({ ...genes, count: 200 })]);
const fixture = join(import.meta.dirname, '../fixtures/simulated.fasta');

test.each(['xz', 'zstd', 'bzip2'])(
  '%s is read by its content, and refused if cut or if the program is missing',
  async (program) => {
    const pack = (input) => execFileSync(program, ['-c'], { input });
    const packed = Buffer.concat([pack(fasta.subarray(0, 1000)), pack(fasta.subarray(1000))]);
    expect(await cli('nearest', { input: packed })).toEqual(await cli('nearest', { input: fasta }));
    expect(await cli('nearest', { input: packed.subarray(0, -5) })).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('damaged or cut short'),
    });
    const { stderr } = await cli('nearest', { input: packed, env: { PATH: import.meta.dirname } });
    expect(stderr).toContain(`needs the program ${program}`);
  },
);

test("ape's and mafft's own files are read whole", async () => {
  using folder = tempDir();
  const script = `library(ape); x <- read.dna("${fixture}", "fasta")
    write.dna(x, "interleaved"); write.dna(x, "sequential", "sequential")
    write.nexus.data(x, "blocks"); write.nexus.data(x, "rows", interleaved = FALSE)`;
  await run('Rscript', ['-e', script], { cwd: folder.path });
  const expected = readFileSync(fixture, 'utf8');
  for (const name of ['interleaved', 'sequential', 'blocks', 'rows']) {
    expect(Alignment.parse(readFileSync(join(folder.path, name))).toFasta()).toBe(expected);
  }
  const mafft = async (...flags) =>
    Alignment.parse(await run('mafft', ['--quiet', ...flags, fixture])).toFasta();
  expect([await mafft('--clustalout'), await mafft('--phylipout')]).toEqual(
    Array(2).fill(await mafft()),
  );
});

test('ape reads our Newick, and finds the paths of its own trees in it', async () => {
  using folder = tempDir();
  const cwd = folder.path;
  const input = readFileSync(fixture, 'utf8').replace('>s1\n', '>s (1): a, b;\n');
  await cli('matrix -m tn93 -o matrix.tsv', { cwd, input });
  await cli('tree -m tn93 -o nj.nwk', { cwd, input });
  await cli('tree -m tn93 --method upgma -o upgma.nwk', { cwd, input });
  // ape keeps the quotes around a label.
  const script = `library(ape); d <- as.matrix(read.delim("matrix.tsv", row.names = 1))
    ids <- colnames(d) <- rownames(d)
    paths <- function(tree) { tree$tip.label <- gsub("'", "", tree$tip.label); cophenetic(tree)[ids, ids] }
    cat(max(abs(paths(read.tree("nj.nwk")) - paths(nj(d))),
      abs(paths(read.tree("upgma.nwk")) - paths(as.phylo(hclust(as.dist(d), "average"))))))`;
  folder.write({ 'compare.R': script });
  expect(parseFloat(await run('Rscript', ['compare.R'], { cwd }))).toBeLessThan(1e-12);
});

test("R's read.table gets every row, whatever apostrophes the ids have", async () => {
  const input = ['-a1', 'b', "O'Hara", 'd', '-h'].map((id) => `>${id}\nACGT\n`).join('');
  const { stdout } = await cli('clusters -t 0 -f tsv', { input });
  const script = 'cat(read.table(file("stdin"), header = TRUE, sep = "\\t")$ID)';
  expect(await run('Rscript', ['-e', script], { input: stdout })).toBe("'-a1 b O'Hara d '-h");
});

test('a job that would use workers still runs under a limit on address space', async () => {
  const input = gzipSync(Buffer.concat([...simulate({ ...genes, count: 10_000 })]), { level: 1 });
  const expected = await cli('nearest -m tn93 -j 1', { input });
  for (const gigabytes of [4, 16, 24]) {
    const args = [`--as=${gigabytes * 2 ** 30}`, process.execPath, bin, 'nearest', '-m', 'tn93'];
    const { status, stdout, stderr } = await attempt('prlimit', args, { input });
    expect([status, stderr, stdout === expected.stdout]).toEqual([0, '', true]);
  }
});
