import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Alignment, compute_pairwise_distances, snps_distance } from 'bx-distance-models';
import { run } from '../../../scripts/testing/process.ts';

const many = (length) => Array.from({ length }, (_, i) => ({ id: `${i}`, seq: 'A' }));

async function printedBy(script) {
  const args = ['--expose-gc', '--input-type=module', '-e', script];
  return parseInt(await run(process.execPath, args, { cwd: join(import.meta.dirname, '..') }));
}

test('results too large for memory fail at once, and the error suggests links', async () => {
  const alignment = Alignment.from(many(1_000_000));
  const refusal = { code: 'TOO_LARGE', message: expect.stringContaining('links') };
  await expect(alignment.matrix()).rejects.toMatchObject(refusal);
  await expect(alignment.nearest({ k: 21 })).rejects.toMatchObject(refusal);
  await expect(alignment.tree()).rejects.toMatchObject({
    code: 'TOO_LARGE',
    message: expect.stringContaining('spanningTree'),
  });
  expect(() => compute_pairwise_distances(many(6400))).toThrow('limit of 20,000,000');
});

test('an endless sequence or header is an error at its limit', () => {
  const bomb = Buffer.concat([gzipSync('>a\n'), ...Array(10_000).fill(gzipSync('A'.repeat(1e6)))]);
  expect(() => Alignment.fromFasta(bomb)).toThrow('limit of 50,000,000 sites');
  expect(() => snps_distance('A'.repeat(50_000_001), '')).toThrow('limit of 50,000,000 sites');
  expect(() => Alignment.fromFasta(`>${'a'.repeat(70_000)}`)).toThrow('limit of 65,536 id bytes');
});

test('bacterial genomes, which take smaller pages and bands, are counted right', async () => {
  const sequences = Array.from({ length: 30 }, (_, i) => ({
    id: `${i}`,
    seq: 'C'.repeat(i).padStart(5e6, 'A'),
  }));
  const expected = sequences.flatMap((_, i) => sequences.slice(i + 1).map((_, j) => j + 1));
  expect([...(await Alignment.from(sequences).matrix({ metric: 'snps' }))]).toEqual(expected);
});

test('the workers of an abandoned iterator are released', async () => {
  const script = `
    import { Alignment } from 'bx-distance-models';
    const alignment = Alignment.from([...Array(16).keys()].map((i) => ({ id: 's' + i, seq: 'A' })));
    let running = 0;
    process.on('worker', (worker) => { running++; worker.on('exit', () => running--); });
    for (let round = 0; round < 5; round++) {
      await alignment.links({ threshold: 1, threads: 2 }).next();
      for (let i = 0; i < 3; i++) await new Promise((resolve) => setTimeout(resolve, 50, gc()));
    }
    console.log(running);`;
  // Five rounds of two would leave ten. A few may remain, because the collector can lag a round or two.
  expect(await printedBy(script)).toBeLessThan(7);
});

test('no memory is left behind by finished, failed or abandoned jobs', async () => {
  const script = `
    import { Alignment } from 'bx-distance-models';
    const fasta = [...Array(40).keys()].map((i) => '>' + i + '\\n' + 'ACGT'.repeat(5000) + '\\n').join('');
    async function memoryAfter(rounds) {
      for (let round = 0; round < rounds; round++) {
        const alignment = Alignment.fromFasta(fasta);
        await alignment.matrix();
        await alignment.links({ threshold: 1 }).next();
        await Alignment.fromStream(new Blob([fasta, '!'])).catch(() => {});
      }
      for (let i = 0; i < 3; i++) await new Promise((resolve) => setTimeout(resolve, 20, gc()));
      return process.memoryUsage().external;
    }
    const before = await memoryAfter(5);
    console.log((await memoryAfter(100)) - before);`;
  expect(await printedBy(script)).toBeLessThan(15e6);
});

test('when workers cannot start, only a job that asked for them fails', async () => {
  const script = `
    import { Alignment } from 'bx-distance-models';
    process.getBuiltinModule('node:os').availableParallelism = () => 2;
    let started = 0;
    process.on('worker', (worker) => { started++; worker.terminate(); });
    const alignment = Alignment.from([...Array(3000).keys()].map((i) => ({ id: 's' + i, seq: 'ACGT' })));
    const options = { metric: 'sites', ambiguity: 'average' };
    const matrix = await alignment.matrix(options);
    const asked = await alignment.matrix({ ...options, threads: 2 }).catch((error) => error.code);
    console.log(started, matrix.every((sites) => sites === 4), asked);`;
  const args = ['--input-type=module', '-e', script];
  expect(await run(process.execPath, args, { cwd: join(import.meta.dirname, '..') })).toBe(
    '4 true WORKER_FAILED\n',
  );
});
