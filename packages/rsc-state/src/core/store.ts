import { warnings } from '../messages.ts';
import type { ServerStore, View, WriteType } from '../types.ts';
import { merge } from '../values/merge.ts';
import type { Cell } from './base/cell.ts';
import { applyChange, collectBatch, expectFunction } from './base/change.ts';
import type { Change, Transition } from './base/change.ts';
import { checkConfig } from './base/config.ts';
import { runEagerly } from './base/eager.ts';
import type { Eager } from './base/eager.ts';
import type { Host } from './base/host.ts';
import { report, warnInDevelopment } from './base/report.ts';
import { initialState } from './base/state.ts';
import { allowSeeding } from './seed.ts';
import { persistentSource } from './sources/persistent.ts';
import { requestSource } from './sources/request.ts';
import { userSource } from './sources/user.ts';
import { createView, trackRead } from './view.ts';

const sources = { request: requestSource, persistent: persistentSource, user: userSource };

/** `read()` starts no load this soon after another, which may be running or may have failed. */
const LOAD_INTERVAL_MS = 1000;

const isLoaded = (cell: Cell<unknown>): boolean => cell.loading.status === 'loaded';

export function createStore<T, D>(options: unknown, host: Host): ServerStore<T, D> {
  const config = checkConfig<T>(options);
  const source = sources[config.storage](config, host);
  const view = createView(config, host) as (cell: Cell<T>) => View<T, D>;

  async function loadInBackground(cell: Cell<T>): Promise<void> {
    if (performance.now() - (cell.loadStartedAt ?? -Infinity) < LOAD_INTERVAL_MS) return;
    try {
      await source.load(cell);
    } catch (error) {
      if (!host.isControlFlow(error)) report(config, error, 'load', cell.state);
    }
  }

  function read(): View<T, D> {
    const cell = source.cell();
    cell.wasRead = true;
    if (!isLoaded(cell)) void loadInBackground(cell);
    if (!isLoaded(cell)) warnInDevelopment(config, warnings.readBeforeLoad);
    return view(cell);
  }

  async function get(): Promise<View<T, D>> {
    const cell = source.cell();
    // Once loaded, it must not wait for writes: the caller may be the middleware of one.
    const earlyWrite = isLoaded(cell) ? undefined : cell.earlyWrite;
    await source.load(cell);
    await earlyWrite?.catch(() => {});
    return view(cell);
  }

  function* write(type: WriteType, reducer: Change<T>): Eager<void> {
    const cell = source.cell();
    if (type === 'initialize' && cell.wasRead && config.storage === 'request') {
      warnInDevelopment(config, warnings.readBeforeInitialize);
    }
    const change: Change<T> = (state) => runEagerly(applyChange(config, type, reducer, state));
    const writing = source.write(cell, change);
    if (!isLoaded(cell)) cell.earlyWrite = Promise.resolve(writing);
    const { previous, next } = (yield writing) as Transition<T>;

    if (config.debug) console.log(`rsc-state: ${type}`, config.key ?? config.storage, next);
    if (type === 'initialize') yield config.onInitialize?.(next);
    else if (type === 'reset') yield config.onReset?.();
    else yield config.onUpdate?.(previous, next);
  }

  const perform = async (type: WriteType, reducer: Change<T>): Promise<void> =>
    runEagerly(write(type, reducer));

  const store: ServerStore<T, D> = {
    read: () => trackRead(read),
    select: (selector) => expectFunction(selector, 'select')(trackRead(read)),
    get,
    initialize: (state) => perform('initialize', () => state),
    set: (state) => perform('set', () => state),
    update: (reducer) => perform('update', reducer),
    patch: (partial) => perform('patch', (state) => merge(state, partial, 'patch')),
    reset: () => perform('reset', () => initialState(config)),
    batch: (changes) => perform('batch', (state) => runEagerly(collectBatch(state, changes))),
  };
  allowSeeding(store, config);
  return store;
}
