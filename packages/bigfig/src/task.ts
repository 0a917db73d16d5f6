// `load` and `loadSync` do the same work, and only the user's parser and schema can return a
// promise. So the work is written once, as a generator, which `runAsync` or `runSync` then runs.

/** Work that yields each value that may be a promise, and is resumed with its result. */
export type Task<Result> = Generator<unknown, Result, unknown>;

/** In a task, `yield* wait(value)` takes the place of `await value`. */
export function* wait<Value>(value: Value | PromiseLike<Value>): Task<Value> {
  return (yield value) as Value;
}

/**
 * Runs a task, and awaits each value that it yields. If `pause` is given, it is awaited between
 * steps, so that a long task does not block the event loop.
 */
export async function runAsync<Result>(task: Task<Result>, pause?: () => unknown): Promise<Result> {
  let step = task.next();
  while (!step.done) {
    if (pause) await Promise.allSettled([step.value]).then(pause);
    step = await Promise.resolve(step.value).then(
      (value) => task.next(value),
      (error: unknown) => task.throw(error),
    );
  }
  return step.value;
}

/**
 * Runs a task synchronously. If the task yields a promise, this throws the error from `onPromise`.
 */
export function runSync<Result>(task: Task<Result>, onPromise: () => Error): Result {
  let step = task.next();
  while (!step.done) {
    // `instanceof Promise` would miss a promise from another realm.
    if (typeof (step.value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function') {
      // Nothing will await this promise, so prevent an unhandled rejection.
      Promise.resolve(step.value).catch(() => {});
      throw onPromise();
    }
    step = task.next(step.value);
  }
  return step.value;
}
