import type { Job, Outcome, Results } from '../protocol.ts';
import { Handles } from '../remote.ts';
import type { Pool } from './pool.ts';
import type { Task } from './thread.ts';

type Effect = { task: Task } | { promise: PromiseLike<unknown>; syncError: () => Error };

/**
 * A generator that yields whenever it must wait, so that the sync and async APIs can share one
 * pipeline.
 */
export type Steps<Result> = Generator<Effect, Result, unknown>;

export function* inWorker<Kind extends Job['kind']>(
  job: Job & { kind: Kind },
  timeout: number,
  handles: Handles = new Handles(),
): Steps<Outcome<Results[Kind]>> {
  return (yield { task: { job, timeout, handles } }) as Outcome<Results[Kind]>;
}

/** Waits for a promise. The synchronous API cannot wait, so it throws the result of `syncError`. */
export function* waitFor(promise: PromiseLike<unknown>, syncError: () => Error): Steps<unknown> {
  return yield { promise, syncError };
}

export function driveSync<Result>(steps: Steps<Result>, pool: Pool): Result {
  let step = steps.next();
  while (!step.done) {
    const effect = step.value;
    if ('promise' in effect) {
      effect.promise.then(undefined, () => {});
      throw effect.syncError();
    }
    step = steps.next(pool.runSync(effect.task));
  }
  return step.value;
}

export async function driveAsync<Result>(steps: Steps<Result>, pool: Pool): Promise<Result> {
  let step = steps.next();
  while (!step.done) {
    const effect = step.value;
    step = await ('promise' in effect ? effect.promise : pool.run(effect.task)).then(
      (value) => steps.next(value),
      (error: unknown) => steps.throw(error),
    );
  }
  return step.value;
}
