import { DistanceError } from '../errors.ts';
import type { RunOptions } from '../types.ts';
import { chooseSearch } from './choose-search.ts';
import { pairRange, splitBand } from './job.ts';
import type { Band, BandResult, Job } from './job.ts';
import { defaultThreads, planBands } from './plan.ts';
import { inlineRunner, workerRunner } from './runners.ts';
import type { Runner } from './runners.ts';
import type { ResultOf, Work } from './work.ts';

export interface Plan {
  bands: Band[];
  threads: number;
  /**
   * The amount of work in all, and the amount done at the end of a band, in the units of
   * `onProgress`.
   */
  total: number;
  doneBy(band: Band): number;
  /** Where the calling thread writes a matrix job's distances. */
  matrix?: Float64Array;
}

/**
 * An iterator that is abandoned halfway never runs its `finally`, so release its workers when it is
 * garbage collected.
 */
const abandoned = new FinalizationRegistry<{ close(): void }>((runner) => runner.close());

/** The results of the bands, in order. Only a few are computed ahead of the reader. */
export async function* runBands<Kind extends Work>(
  work: Kind,
  plan: Plan,
  { threads: askedThreads, signal, onProgress }: RunOptions,
): AsyncGenerator<ResultOf<Kind>> {
  const { total, threads } = plan;
  let finished = 0;
  let reported = -1;
  const report = (done: number): void => {
    signal?.throwIfAborted();
    if (done <= reported) return;
    reported = done;
    onProgress?.({ done, total });
    signal?.throwIfAborted();
  };
  report(0);

  let queue: { band: Band; result?: Promise<ResultOf<Kind>> }[] = plan.bands.map((band) => ({
    band,
  }));
  if (queue.length === 0) return;
  const inline = (): Runner<Kind> =>
    inlineRunner(work, plan.matrix, (done) => report(Math.min(finished + done, total - 1)));
  const workers =
    threads > 1 ? workerRunner(work, Math.min(threads, queue.length), signal) : undefined;
  if (workers) abandoned.register(queue, workers, workers);
  let runner = workers ?? inline();
  try {
    while (queue.length > 0) {
      for (const entry of queue.slice(0, runner.lookahead)) {
        entry.result ??= runner.run(entry.band);
        // The error is thrown when this band is awaited. Until then, it must not count as an
        // unhandled rejection.
        entry.result.catch(() => {});
      }
      let result: ResultOf<Kind>;
      try {
        result = await queue[0]!.result!;
      } catch (error) {
        // If the user did not ask for workers, they are only an optimisation, so the job can go on
        // without them.
        const failed = error instanceof DistanceError && error.code === 'WORKER_FAILED';
        if (!failed || runner !== workers || askedThreads !== undefined) throw error;
        queue = queue.map(({ band }) => ({ band }));
        runner = inline();
        continue;
      }
      const { band } = queue.shift()!;
      const rest = splitBand({ from: result.to, to: band.to }, result.to - result.from);
      queue.unshift(...rest.map((band) => ({ band })));
      finished = plan.doneBy(result);
      report(finished);
      yield result;
    }
  } finally {
    if (workers) abandoned.unregister(workers);
    runner.close();
  }
}

/** The results of a job's bands, in order. A matrix job's distances are also put in `matrix`. */
export async function* runJob(
  whole: Job,
  options: RunOptions,
  matrix?: Float64Array,
): AsyncGenerator<BandResult> {
  options.signal?.throwIfAborted();
  const job = await chooseSearch(whole, options.signal);
  const { threads = defaultThreads(job) } = options;
  const plan: Plan = {
    bands: planBands(job, threads),
    threads,
    total: job.end - job.start,
    doneBy: (band) => pairRange(job, band)[1] - job.start,
    matrix,
  };
  for await (const result of runBands(job, plan, options)) {
    if (matrix && result.distances.buffer !== matrix.buffer) {
      matrix.set(result.distances, pairRange(job, result)[0] - job.start);
    }
    yield result;
  }
}
