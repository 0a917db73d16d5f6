// `load` and `loadSync` do the same work, in which only the user's parser and schema can return a
// promise. So that work is written once, as a generator, and is run in either way.

/** Work that yields each value that may be a promise, and is resumed with its result. */
export type Task<Result> = Generator<unknown, Result, unknown>;

/** In a task, `yield* wait(value)` takes the place of `await value`. */
export function* wait<Value>(value: Value | PromiseLike<Value>): Task<Value> {
  return (yield value) as Value;
}

/** `pause` is awaited between steps, so that long work can let the event loop run. */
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

/** Throws the error from `onPromise` if the task has to wait for something. */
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
