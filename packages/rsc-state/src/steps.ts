import type { Awaitable } from './types.ts';

/** Like an async function's body, with `yield` for `await`. */
export type Steps<T> = Generator<unknown, T, unknown>;

/**
 * Runs steps, and stays synchronous until one yields a promise. `await` always gives up the turn,
 * which would hide a plain write from the `read()` on the next line.
 */
export function run<T>(steps: Steps<T>, step = steps.next()): Awaitable<T> {
  while (!step.done) {
    const value = step.value as PromiseLike<unknown> | undefined;
    if (typeof value?.then === 'function') {
      // A native promise brings the caller's async context back; a foreign thenable might not.
      return Promise.resolve(value).then(
        (result) => run(steps, steps.next(result)),
        (error) => run(steps, steps.throw(error)),
      );
    }
    step = steps.next(value);
  }
  return step.value;
}
