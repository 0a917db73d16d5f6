import { workerFailed } from '../errors.ts';
import { breathe, canShareMemory } from '../host.ts';
import { borrowKernel, kernelModule, returnKernel } from '../instances.ts';
import { share } from '../packed.ts';
import type { Band, BandResult, Job } from './job.ts';
import { sweep } from './sweep.ts';
import { borrowThread, returnThread } from './threads.ts';
import type { Thread } from './threads.ts';

/** How long the calling thread computes before it lets other events run. */
const SLICE_MILLISECONDS = 12;

export interface Runner {
  /** How many bands it may be given before the first is done. */
  lookahead: number;
  run(band: Band): Promise<BandResult>;
  close(): void;
}

/** Computes on the calling thread, in slices. `onSlice` gets the band's pairs so far, and may throw. */
export function inlineRunner(
  job: Job,
  matrix: Float64Array | undefined,
  onSlice: (pairs: number) => void,
): Runner {
  const kernel = borrowKernel();
  let busy = false;
  let deadline = performance.now() + SLICE_MILLISECONDS;
  return {
    lookahead: 1,
    async run(band) {
      busy = true;
      const steps = sweep(kernel, job, band, matrix);
      let pairs = 0;
      let step = steps.next();
      for (; !step.done; step = steps.next()) {
        pairs += step.value;
        if (performance.now() < deadline) continue;
        await breathe();
        onSlice(pairs);
        deadline = performance.now() + SLICE_MILLISECONDS;
      }
      busy = false;
      return step.value;
    },
    close() {
      if (!busy) returnKernel(kernel);
    },
  };
}

interface Task {
  band: Band;
  resolve(result: BandResult): void;
  reject(reason: unknown): void;
}

export function workerRunner(job: Job, count: number, signal?: AbortSignal): Runner {
  const free: Thread[] = [];
  const busy = new Map<Thread, Task>();
  const waiting: Task[] = [];
  let failure: { reason: unknown } | undefined;

  const dispatch = (): void => {
    while (free.length > 0 && waiting.length > 0) {
      const [thread, task] = [free.pop()!, waiting.shift()!];
      busy.set(thread, task);
      thread.keepAlive(true);
      thread.post(task.band);
    }
  };

  const fail = (reason: unknown): void => {
    failure ??= { reason };
    for (const thread of [...free.splice(0), ...busy.keys()]) thread.terminate();
    for (const task of [...busy.values(), ...waiting.splice(0)]) task.reject(failure.reason);
    busy.clear();
  };

  const enlist = (thread: Thread): void => {
    free.push(thread);
    thread.onError = (cause) => fail(workerFailed(cause));
    thread.onResult = (result) => {
      if (failure) return;
      busy.get(thread)!.resolve(result);
      busy.delete(thread);
      thread.keepAlive(false);
      free.push(thread);
      dispatch();
    };
    thread.post({ module: kernelModule(), job });
  };

  try {
    if (canShareMemory()) [job.rows, job.columns].forEach(share);
    for (let i = 0; i < count; i++) enlist(borrowThread());
  } catch (cause) {
    fail(workerFailed(cause));
  }
  const abort = (): void => fail(signal!.reason);
  signal?.addEventListener('abort', abort);

  return {
    lookahead: 2 * count,
    run: (band) =>
      new Promise((resolve, reject) => {
        if (failure) return reject(failure.reason);
        waiting.push({ band, resolve, reject });
        dispatch();
      }),
    close() {
      signal?.removeEventListener('abort', abort);
      free.splice(0).forEach(returnThread);
      fail(undefined);
    },
  };
}
