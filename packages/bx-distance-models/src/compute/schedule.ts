import type { DistanceOptions } from '../types.ts';
import { pairRange, splitBand } from './job.ts';
import type { Band, BandResult, Job } from './job.ts';
import { defaultThreads, planBands } from './plan.ts';
import { inlineRunner, workerRunner } from './runners.ts';
import type { Runner } from './runners.ts';

/** An iterator that is dropped half read never reaches its `finally`, and would keep its workers. */
const abandoned = new FinalizationRegistry<Runner>((runner) => runner.close());

/**
 * The results of a job's bands, in order. Only a few are computed ahead of the reader. A matrix
 * job's distances are also put in `matrix`.
 */
export async function* runJob(
  job: Job,
  { threads = defaultThreads(job), signal, onProgress }: DistanceOptions,
  matrix?: Float64Array,
): AsyncGenerator<BandResult> {
  const total = job.end - job.start;
  let finished = 0;
  let reported = -1;
  const report = (done: number): void => {
    signal?.throwIfAborted();
    if (done > reported) onProgress?.({ done: (reported = done), total });
    signal?.throwIfAborted();
  };
  report(0);

  const queue: { band: Band; result?: Promise<BandResult> }[] = planBands(job, threads).map(
    (band) => ({ band }),
  );
  if (queue.length === 0) return;
  const runner =
    threads > 1
      ? workerRunner(job, Math.min(threads, queue.length), signal)
      : inlineRunner(job, matrix, (pairs) => report(Math.min(finished + pairs, total - 1)));
  if (threads > 1) abandoned.register(queue, runner, runner);
  try {
    while (queue.length > 0) {
      for (const entry of queue.slice(0, runner.lookahead)) {
        // A failure is thrown when its band's turn comes, and must not count as unhandled before.
        if (!entry.result) (entry.result = runner.run(entry.band)).catch(() => {});
      }
      const { band, result: pending } = queue.shift()!;
      const result = await pending!;
      const rest = splitBand({ from: result.to, to: band.to }, result.to - result.from);
      queue.unshift(...rest.map((band) => ({ band })));

      const [start, end] = pairRange(job, result);
      if (matrix && result.distances.buffer !== matrix.buffer)
        matrix.set(result.distances, start - job.start);
      finished = end - job.start;
      report(finished);
      yield result;
    }
  } finally {
    abandoned.unregister(runner);
    runner.close();
  }
}
