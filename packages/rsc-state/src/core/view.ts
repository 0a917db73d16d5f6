import { errors } from '../messages.ts';
import { shared } from '../shared.ts';
import { isThenable } from '../values/kind.ts';
import { merge } from '../values/merge.ts';
import { createCell } from './base/cell.ts';
import type { Cell } from './base/cell.ts';
import type { Config } from './base/config.ts';
import type { Host } from './base/host.ts';
import { report } from './base/report.ts';
import { findScope } from './base/scope.ts';

/** A store read that a `derive` function made. It has no `value` if the read threw. */
interface Dependency {
  read(): unknown;
  value?: unknown;
}

interface Memo {
  view: unknown;
  stateTime: number;
  dependencies: Dependency[];
}

/** The dependencies of each `derive` that is running, innermost last. */
const running = shared('derives', (): Dependency[][] => []);

/** Reads a store, and notes that the running `derive`, if any, depends on it. */
export function trackRead<R>(read: () => R): R {
  const dependency: Dependency = { read };
  running.at(-1)?.push(dependency);
  dependency.value = read();
  return dependency.value as R;
}

function isUnchanged(dependency: Dependency): boolean {
  try {
    return Object.is(dependency.read(), dependency.value);
  } catch {
    return false;
  }
}

/** Returns a function that returns a cell's state with its derived properties. */
export function createView<T>(config: Config<T>, host: Host): (cell: Cell<T>) => unknown {
  const { derive } = config;
  if (!derive) return (cell) => cell.state;
  const memos = new WeakMap<object, Memo>();
  let isDeriving = false;

  /**
   * Returns the key under which a view is memoised. A persistent store has a view for each request,
   * because `derive` may read a request's state.
   */
  function memoKey(cell: Cell<T>): object | undefined {
    if (config.storage !== 'persistent') return cell;
    const context = host.context();
    if (context === 'none') return findScope(host) ?? cell;
    return context === 'request' ? findScope(host) : undefined;
  }

  function compute(state: T, dependencies: Dependency[]): unknown {
    let fields: unknown;
    running.push(dependencies);
    try {
      fields = derive!(state);
    } catch (error) {
      const isLeak = (error as { code?: unknown } | undefined)?.code === 'SHARED_SCOPE';
      if (isLeak || host.isControlFlow(error)) throw error;
      report(config, error, 'derive', state);
    } finally {
      running.pop();
    }
    if (isThenable(fields)) {
      fields.then(undefined, (error) => report(config, error, 'derive', state));
      throw errors.asyncDerive();
    }
    return fields ? merge(state, fields, 'derive') : state;
  }

  function view(cell: Cell<T>): unknown {
    const { state, stateTime } = cell;
    const key = memoKey(cell);
    const memo = key && memos.get(key);
    if (memo?.stateTime === stateTime && memo.dependencies.every(isUnchanged)) return memo.view;

    const dependencies: Dependency[] = [];
    const computed = compute(state, dependencies);
    if (key) memos.set(key, { view: computed, stateTime, dependencies });
    return computed;
  }

  return function viewOf(cell): unknown {
    // The state is a promise if `initial` is async.
    if (isThenable(cell.state)) {
      const derived = cell.state.then((state) => viewOf(createCell(state as T, 'loaded')));
      derived.then(undefined, () => {});
      return derived;
    }
    // `derive` and `onError` may read this store. They receive the state without derived
    // properties.
    if (isDeriving) return cell.state;
    isDeriving = true;
    try {
      return view(cell);
    } finally {
      isDeriving = false;
    }
  };
}
