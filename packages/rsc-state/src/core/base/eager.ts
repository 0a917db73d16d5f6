import type { Awaitable } from '../../types.ts';
import { isThenable } from '../../values/kind.ts';

/** Like an async function's body, with `yield` for `await`. */
export type Eager<T> = Generator<unknown, T, unknown>;

/**
 * Runs the body synchronously until it yields a promise. `await` is always asynchronous, so with it
 * a `read()` on the next line would not see a plain write.
 */
export function runEagerly<T>(body: Eager<T>, step = body.next()): Awaitable<T> {
  while (!step.done) {
    if (isThenable(step.value)) {
      // Wrap it in a native promise, which restores the caller's async context. Other thenables
      // might not.
      return Promise.resolve(step.value).then(
        (result) => runEagerly(body, body.next(result)),
        (error) => runEagerly(body, body.throw(error)),
      );
    }
    step = body.next(step.value);
  }
  return step.value;
}
