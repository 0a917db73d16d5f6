import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, vi } from 'vitest';

/**
 * Each writer makes several writes at a time, so that a kill can also interrupt a group of writes.
 */
const CONCURRENCY = 2;

/** Four processes that each add 250 to the counter at `url`. */
function startWriters(url) {
  return ['a', 'b', 'c', 'd'].map((name) => {
    const program = join(import.meta.dirname, 'programs/writer.ts');
    const child = spawn(process.execPath, [program, url, name, '250', `${CONCURRENCY}`], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    const writer = { name, child, acknowledged: 0, unknown: 0, closed: once(child, 'close') };
    createInterface(child.stdout).on('line', (line) => writer[line]++);
    return writer;
  });
}

export async function expectExactCount(url, adapter) {
  await Promise.all(startWriters(url).map(({ closed }) => closed));
  expect(await adapter.read()).toEqual({ count: 1000, by: { a: 250, b: 250, c: 250, d: 250 } });
}

/** Kills one writer midway. If there is a server, then crashes and restarts it. */
export async function expectNoAcknowledgedWriteLost(url, adapter, bounce) {
  const writers = startWriters(url);
  const victim = await vi.waitUntil(() => writers.find((writer) => writer.acknowledged >= 30), {
    timeout: 60_000,
    interval: 2,
  });
  victim.child.kill('SIGKILL');
  await bounce?.();
  await Promise.all(writers.map(({ closed }) => closed));

  const { count, by } = await vi.waitFor(() => adapter.read(), 30_000);
  expect(count).toBe(Object.values(by).reduce((sum, n) => sum + n));
  expect(victim.acknowledged).toBeLessThan(250);
  for (const writer of writers) {
    const { name, acknowledged, unknown } = writer;
    if (writer !== victim) expect(acknowledged).toBe(250);
    expect(by[name]).toBeGreaterThanOrEqual(acknowledged);
    // A write that was under way at a crash may or may not have been stored.
    expect(by[name]).toBeLessThanOrEqual(
      acknowledged + unknown + (writer === victim ? CONCURRENCY : 0),
    );
  }
}
