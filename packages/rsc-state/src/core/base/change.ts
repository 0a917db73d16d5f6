import { errors } from '../../messages.ts';
import type { Awaitable, BatchApi, WriteType } from '../../types.ts';
import { merge } from '../../values/merge.ts';
import type { Config } from './config.ts';
import { runEagerly } from './eager.ts';
import type { Eager } from './eager.ts';
import { expectState, validate } from './state.ts';

/** Computes a state from the previous one. A batch calls `onSet` if it replaces the whole state. */
export type Reducer<T> = (previous: T, onSet: () => void) => Awaitable<T>;

export interface Applied<T> {
  next: T;
  /** The next state before the schema checked it. */
  proposed: T;
  /**
   * True if the change replaces the whole state, so nothing of the previous state should be kept.
   */
  isReplacement: boolean;
}

export interface Change<T> {
  /** False for `set`, `initialize` and `reset`, which work even if the stored state is invalid. */
  needsState: boolean;
  /** Applies the change. It may be called again after a conflict. */
  apply(previous: T): Awaitable<Applied<T>>;
}

export interface Operation<T> {
  /** Undefined for `delete()`. */
  change: Change<T> | undefined;
  /** An adapter's timeout counts from this time. */
  calledAt: number;
}

export interface Transition<T> {
  previous: T;
  next: T;
}

export function expectFunction<F>(value: F, method: string): F {
  if (typeof value !== 'function') throw errors.notAFunction(method, value);
  return value;
}

export function createChange<T>(
  config: Config<T>,
  type: WriteType,
  reducer: Reducer<T>,
): Change<T> {
  const needsState = type === 'update' || type === 'patch' || type === 'batch';

  /** Runs the reducer, then each middleware, then the schema. */
  function* apply(previousState: T): Eager<Applied<T>> {
    let isReplacement = !needsState;
    function onSet(): void {
      isReplacement = true;
    }
    let nextState = expectState<T>(yield reducer(previousState, onSet), type);
    for (const middleware of config.middleware ?? []) {
      const result = yield middleware({ type, previousState, nextState });
      nextState = expectState<T>(result, 'middleware');
    }
    return { next: yield* validate(config, nextState, type), proposed: nextState, isReplacement };
  }

  return { needsState, apply: (previous) => runEagerly(apply(previous)) };
}

/** Runs a batch's callback, and returns the state after all of its changes. */
export function* collectBatch<T>(
  state: T,
  changes: (api: BatchApi<T>) => unknown,
  onSet: () => void,
): Eager<T> {
  let isOpen = true;
  function update(reducer: (state: T) => T): void {
    if (!isOpen) throw errors.batchIsOver();
    state = expectState(expectFunction(reducer, 'update')(state), 'batch');
  }
  const api: BatchApi<T> = {
    update,
    set(next) {
      update(() => next);
      onSet();
    },
    patch: (partial) => update(() => merge(state, partial, 'patch')),
  };
  yield expectFunction(changes, 'batch')(api);
  isOpen = false;
  return state;
}
