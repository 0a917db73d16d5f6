import { errors } from '../../messages.ts';
import type { Awaitable, BatchApi, WriteType } from '../../types.ts';
import { merge } from '../../values/merge.ts';
import type { Config } from './config.ts';
import type { Eager } from './eager.ts';
import { expectState, validate } from './state.ts';

/** Gives the checked state that follows a state. It may run again after a conflict. */
export type Change<T> = (previous: T) => Awaitable<T>;

export interface Transition<T> {
  previous: T;
  next: T;
}

export function expectFunction<F>(value: F, method: string): F {
  if (typeof value !== 'function') throw errors.notAFunction(method, value);
  return value;
}

/** The reducer, then each middleware, then the schema. */
export function* applyChange<T>(
  config: Config<T>,
  type: WriteType,
  reducer: Change<T>,
  previousState: T,
): Eager<T> {
  let nextState = expectState<T>(yield expectFunction(reducer, type)(previousState), type);
  for (const middleware of config.middleware ?? []) {
    const result = yield middleware({ type, previousState, nextState });
    nextState = expectState<T>(result, 'middleware');
  }
  return yield* validate(config, nextState, type);
}

/** The state after all the changes of a batch. */
export function* collectBatch<T>(state: T, changes: (api: BatchApi<T>) => unknown): Eager<T> {
  let isOpen = true;
  function update(reducer: (state: T) => T): void {
    if (!isOpen) throw errors.batchIsOver();
    state = expectState(expectFunction(reducer, 'update')(state), 'batch');
  }
  const api: BatchApi<T> = {
    update,
    set: (next) => update(() => next),
    patch: (partial) => update(() => merge(state, partial, 'patch')),
  };
  yield expectFunction(changes, 'batch')(api);
  isOpen = false;
  return state;
}
