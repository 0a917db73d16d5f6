import type { Awaitable } from '../../types.ts';
import { isThenable } from '../../values/kind.ts';

/** Like an async function's body, with `yield` for `await`. */
export type Eager<T> = Generator<unknown, T, unknown>;

/**
 * Runs the body, and stays synchronous until it yields a promise. `await` is always asynchronous,
 * which would hide a plain write from the `read()` on the next line.
 */
export function runEagerly<T>(body: Eager<T>, step = body.next()): Awaitable<T> {
  while (!step.done) {
    if (isThenable(step.value)) {
      // A native promise brings the caller's async context back; a foreign thenable might not.
      return Promise.resolve(step.value).then(
        (result) => runEagerly(body, body.next(result)),
        (error) => runEagerly(body, body.throw(error)),
      );
    }
    step = body.next(step.value);
  }
  return step.value;
}
