import { workerFailed } from '../messages.ts';
import { canShareMemory } from '../host.ts';
import { borrowKernel, kernelModule, returnKernel } from '../kernel/instances.ts';
import { share } from '../store/store.ts';
import type { Band } from './job.ts';
import { createSlicer } from './slices.ts';
import { borrowThread, returnThread } from './threads.ts';
import type { Thread } from './threads.ts';
import { stepsFor } from './work.ts';
import type { ResultOf, Work } from './work.ts';

export interface Runner<Kind extends Work> {
  /** How many bands may be started before the first one has finished. */
  lookahead: number;
  run(band: Band): Promise<ResultOf<Kind>>;
  close(): void;
}

/**
 * Computes on the calling thread, and pauses regularly for other events. At each pause it calls
 * `onSlice` with the band's progress. `onSlice` may throw to cancel.
 */
export function inlineRunner<Kind extends Work>(
  work: Kind,
  matrix: Float64Array | undefined,
  onSlice: (done: number) => void,
): Runner<Kind> {
  const kernel = borrowKernel();
  const inSlices = createSlicer();
  const steps = stepsFor(kernel, work, matrix);
  let busy = false;
  return {
    lookahead: 1,
    async run(band) {
      busy = true;
      const result = await inSlices(steps(band), onSlice);
      busy = false;
      return result;
    },
    close() {
      if (!busy) returnKernel(kernel);
    },
  };
}

interface Task<Kind extends Work> {
  band: Band;
  resolve(result: ResultOf<Kind>): void;
  reject(reason: unknown): void;
}

export function workerRunner<Kind extends Work>(
  work: Kind,
  count: number,
  signal?: AbortSignal,
): Runner<Kind> {
  const free: Thread[] = [];
  const busy = new Map<Thread, Task<Kind>>();
  const waiting: Task<Kind>[] = [];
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
      busy.get(thread)!.resolve(result as ResultOf<Kind>);
      busy.delete(thread);
      thread.keepAlive(false);
      free.push(thread);
      dispatch();
    };
    thread.post({ module: kernelModule(), work });
  };

  try {
    if (canShareMemory()) [work.rows, work.columns].forEach(share);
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
