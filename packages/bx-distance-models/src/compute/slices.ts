import { yieldToEventLoop } from '../host.ts';

/** How long the calling thread computes before it lets other events run. */
const SLICE_MILLISECONDS = 12;

/** Runs steps, each of which yields how much it did. `onPause` gets their sum so far, and may throw. */
export type Slicer = <Result>(
  steps: Generator<number, Result>,
  onPause: (done: number) => void,
) => Promise<Result>;

/** The slice carries over from call to call, so that many short runs pause too. */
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
