import { setState } from './cell.ts';
import type { Cell } from './cell.ts';
import { clone } from './clone.ts';
import { versionOf } from './envelope.ts';
import { fail } from './errors.ts';
import { report } from './report.ts';
import { run } from './steps.ts';
import type { Steps } from './steps.ts';
import type { SchemaResult, StoreConfig } from './types.ts';

export const initialState = <T>({ initial }: StoreConfig<T, unknown>): T =>
  typeof initial === 'function' ? (initial as () => T)() : clone(initial);

/** Each step of a write is checked, as a later one could spread a non-state and so lose the rest. */
export const expectState = <T>(state: unknown, from: string): T =>
  state === undefined || state instanceof Promise
    ? fail('INVALID_STATE', `${from} gave ${state}, not the state.`)
    : (state as T);

export function* validate<T>(
  { schema }: StoreConfig<T, unknown>,
  state: unknown,
  from: string,
): Steps<T> {
  expectState(state, from);
  if (!schema) return state as T;
  const result = (yield schema['~standard'].validate(state)) as SchemaResult<T>;
  if (!result.issues) return result.value;
  const problems = result.issues.map(
    ({ path = [], message }) =>
      `${['state', ...path.map((step) => String(typeof step === 'object' ? step.key : step))].join('.')}: ${message}`,
  );
  fail('INVALID_STATE', `${from} gave invalid ${problems.join('; ')}`, { cause: result.issues });
}

/** Asks `load` or the adapter. Gives the state, and what was stored for `compareAndSet` to expect. */
function* fetchState<T>(config: StoreConfig<T, unknown>, cell: Cell<T>): Steps<[T, (T | null)?]> {
  const { adapter, load, migrate, version = 0 } = config;
  const time = ++cell.clock;
  let state: unknown;
  let stored: T | null | undefined;
  if (load) state = yield* validate(config, yield load(), 'load');
  else if ((stored = ((yield adapter!.read()) ?? null) as T | null) === null)
    state = initialState(config);
  else {
    // A reducer that mutates its state must not change what `compareAndSet` expects.
    state = adapter!.compareAndSet ? clone(stored) : stored;
    const mark = versionOf(state);
    const storedVersion = mark ?? 0;
    if (mark !== undefined) state = (state as { state: unknown }).state;
    if (storedVersion !== version) {
      if (storedVersion > version || !migrate) {
        fail('VERSION', `cannot migrate stored state from version ${storedVersion} to ${version}.`);
      }
      state = yield migrate(state, storedVersion);
    }
    state = yield* validate(config, state, 'the adapter');
  }
  setState(cell, state as T, time);
  return [state as T, stored];
}

/** Brings the cell up to date: once, or on every call if the state is shared. */
export function* refresh<T>(
  config: StoreConfig<T, unknown>,
  cell: Cell<T>,
): Steps<[T, (T | null)?]> {
  const { adapter, load } = config;
  // Other servers may change shared state, so no earlier load can be trusted.
  const shared = adapter?.compareAndSet ?? adapter?.subscribe;
  const onChange = (): unknown =>
    (async () => run(fetchState(config, cell)))().catch((error) =>
      report(config, error, 'subscribe'),
    );
  if (load ?? adapter) {
    const loading = (cell.loading ??= shared
      ? (adapter!.subscribe?.(onChange) ?? true)
      : run(fetchState(config, cell)));
    try {
      yield loading;
      cell.loading = true;
    } catch (error) {
      if (cell.loading === loading) cell.loading = undefined;
      throw error;
    }
  }
  return shared ? yield* fetchState(config, cell) : [cell.state];
}
