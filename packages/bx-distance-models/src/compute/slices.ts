import { yieldToEventLoop } from '../host.ts';

/** How long the calling thread computes before it lets other events run. */
const SLICE_MILLISECONDS = 12;

/**
 * Runs a generator to its end, and pauses regularly for other events. Each step yields the amount
 * of work that it did. `onPause` receives the total so far, and may throw to cancel.
 */
export type Slicer = <Result>(
  steps: Generator<number, Result>,
  onPause: (done: number) => void,
) => Promise<Result>;

/**
 * The time since the last pause carries over between calls, so a series of short runs pauses too.
 */
export function createSlicer(): Slicer {
  let deadline = performance.now() + SLICE_MILLISECONDS;
  return async (steps, onPause) => {
    for (let done = 0; ;) {
      const step = steps.next();
      if (step.done) return step.value;
      done += step.value;
      if (performance.now() < deadline) continue;
      await yieldToEventLoop();
      onPause(done);
      deadline = performance.now() + SLICE_MILLISECONDS;
    }
  };
}
