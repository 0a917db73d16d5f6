import { errors, warnings } from '../../messages.ts';
import type { SchemaResult } from '../../types.ts';
import { clone } from '../../values/clone.ts';
import { isThenable } from '../../values/kind.ts';
import type { Config } from './config.ts';
import type { Eager } from './eager.ts';
import { warnOnce } from './report.ts';
import { runOption } from './scope.ts';

/**
 * Throws if a value cannot be a state. Each step of a write is checked, because a later step could
 * spread such a value and so lose the state.
 */
export function expectState<T>(state: unknown, source: string): T {
  if (state === undefined || typeof state === 'function' || isThenable(state)) {
    throw errors.notAState(source, state);
  }
  return state as T;
}

export function* validate<T>({ schema }: Config<T>, state: unknown, source: string): Eager<T> {
  expectState(state, source);
  if (!schema) return state as T;
  const result = (yield schema['~standard'].validate(state)) as SchemaResult<T>;
  if (result.issues) throw errors.invalidState(source, result.issues);
  return result.value;
}

/**
 * Returns a new initial state. If `initial` is async, this warns and returns its promise. The
 * promise is then used as the state until the first write.
 */
export function initialState<T>(config: Config<T>): T {
  const { initial } = config;
  if (typeof initial !== 'function') return clone(initial, 'initial');
  const state = runOption(config, 'initial', initial as () => unknown);
  if (!isThenable(state)) return expectState(state, 'initial');

  warnOnce(config, warnings.asyncInitial);
  const promise = Promise.resolve(state);
  // Whoever awaits the state gets the rejection. If nobody does, it must not end the process.
  promise.catch(() => {});
  return promise as T;
}
