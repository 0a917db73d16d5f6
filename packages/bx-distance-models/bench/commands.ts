// Whole commands, beside the least that they could take: Node's start, and the library's own work.
import assert from 'node:assert/strict';
import { createReadStream, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { race } from '../../../scripts/bench/measure.ts';
import { run } from '../../../scripts/testing/process.ts';
import { read, save } from './jobs.ts';
import { costRow } from './report.ts';
import type { Row } from './report.ts';
import { genes } from './simulate.ts';

const bin = join(import.meta.dirname, '../bin/bx-distance.js');
const COUNT = 5000;

async function secondLine(path: string): Promise<string | undefined> {
  let count = 0;
  for await (const line of createInterface(createReadStream(path, { end: 1e6 }))) {
    if (++count === 2) return line;
  }
  return undefined;
}

export async function* commands(folder: string): AsyncGenerator<Row> {
  const path = await save(folder, { ...genes, count: COUNT });
  for (const [metric, format, rounds] of [
    ['snps', 'tsv', 7],
    ['tn93', 'phylip', 3],
    ['tn93', 'csv', 3],
  ] as const) {
    const out = join(folder, 'matrix');
    const args = [bin, 'matrix', path, '-m', metric, '-f', format, '-j', '1', '-o', out];
    const library = (): Promise<Float64Array> => read(path).matrix({ metric, threads: 1 });
    await run(process.execPath, args);
    const firstRow = (await library()).subarray(0, COUNT - 1);
    assert.equal(
      (await secondLine(out))?.replace(/\s+/g, ' '),
      format === 'csv' ? `s0,s1,${firstRow[0]}` : `s0 0 ${firstRow.join(' ')}`,
    );

    const times = await race(
      {
        command: () => run(process.execPath, args),
        start: () => run(process.execPath, ['-e', '']),
        library,
        // Freeing the last round's file is no part of the command.
        tidy: () => rmSync(out, { force: true }),
      },
      { rounds, warmup: 0 },
    );
    const job = `matrix -m ${metric} -f ${format}, 5,000 genes`;
    yield costRow(job, times.command, "Node's start and the library", times.start + times.library);
  }
}
