import { deepStrictEqual } from 'node:assert';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { median, printTable } from '../../../scripts/bench/measure.ts';
import { tempDir } from '../../../scripts/testing/files.ts';
import { startPostgres } from '../../../scripts/testing/postgres.ts';
import { startRedis } from '../test/support/redis-server.ts';
import { RELEASED, currentDist } from './released.ts';

const PROCESSES = 4;
const WRITERS = 25;
const DURATION_MS = 3000;
const ROUNDS = 3;

const sum = (counts: number[]): number => counts.reduce((total, count) => total + count);

async function writesPerSecond(dist: string, url: string): Promise<number> {
  const args = [dist, url, crypto.randomUUID(), `${WRITERS}`, `${DURATION_MS}`];
  const children = Array.from({ length: PROCESSES }, () =>
    fork(join(import.meta.dirname, 'writer.ts'), args),
  );
  const failure = Promise.withResolvers<never>();
  for (const child of children) {
    child.on('exit', (code) => code && failure.reject(new Error('A writer failed')));
  }
  const answers = (): Promise<number[]> =>
    Promise.race([
      failure.promise,
      Promise.all(children.map(async (child) => (await once(child, 'message'))[0])),
    ]);
  function ask(): Promise<number[]> {
    for (const child of children) child.send('next');
    return answers();
  }

  try {
    const warmUp = sum(await answers());
    const start = performance.now();
    const total = sum(await ask());
    const seconds = (performance.now() - start) / 1000;
    deepStrictEqual(
      await ask(),
      Array(PROCESSES).fill(warmUp + total),
      'Each write is stored once',
    );
    return total / seconds;
  } finally {
    for (const child of children) child.kill();
  }
}

function startFolder() {
  const folder = tempDir();
  return { url: folder.path, stop: folder.remove };
}

export async function benchWrites(releasedDist: string): Promise<void> {
  const rows = [];
  const backends = { Redis: startRedis, PostgreSQL: startPostgres, file: startFolder };
  for (const [backend, start] of Object.entries(backends)) {
    const server = await start();
    const before: number[] = [];
    const now: number[] = [];
    try {
      for (let round = 0; round < ROUNDS; round++) {
        before.push(await writesPerSecond(releasedDist, server.url));
        now.push(await writesPerSecond(currentDist, server.url));
      }
    } finally {
      await server.stop();
    }
    rows.push({
      backend,
      [RELEASED]: Math.round(median(before)),
      now: Math.round(median(now)),
      ratio: `${(median(now) / median(before)).toFixed(0)}x`,
    });
  }
  printTable(
    `rsc-state: writes a second, ${PROCESSES} processes of ${WRITERS} writers on one counter`,
    rows,
  );
}
