import { errors, warnings } from '../messages.ts';
import type { ServerStore, View, WriteType } from '../types.ts';
import { merge } from '../values/merge.ts';
import type { Cell } from './base/cell.ts';
import { collectBatch, createChange, expectFunction } from './base/change.ts';
import type { Change, Reducer, Transition } from './base/change.ts';
import { checkConfig } from './base/config.ts';
import type { Config } from './base/config.ts';
import { runEagerly } from './base/eager.ts';
import type { Eager } from './base/eager.ts';
import type { Host } from './base/host.ts';
import { report, warnInDevelopment, warnOnce } from './base/report.ts';
import { initialState } from './base/state.ts';
import { allowSeeding } from './seed.ts';
import { persistentSource } from './sources/persistent.ts';
import { requestSource } from './sources/request.ts';
import type { Source } from './sources/source.ts';
import { userSource } from './sources/user.ts';
import { createView, trackRead } from './view.ts';

const sources = { request: requestSource, persistent: persistentSource, user: userSource };

/**
 * `read()` waits this long before it starts another load. The last load may still be running, or
 * may have failed.
 */
const LOAD_INTERVAL_MS = 1000;

const isLoaded = (cell: Cell<unknown>): boolean => cell.loading.status === 'loaded';

function createMethods<T, D>(
  config: Config<T>,
  host: Host,
  source: Source<T>,
  view: (cell: Cell<T>) => View<T, D>,
): ServerStore<T, D> {
  async function loadInBackground(cell: Cell<T>): Promise<void> {
    if (performance.now() - (cell.loadStartedAt ?? -Infinity) < LOAD_INTERVAL_MS) return;
    try {
      await source.load(source.identify ? await source.identify(false) : cell);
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
    const cell = source.identify ? await source.identify(false) : source.cell();
    // Once the state has loaded, `get()` must not wait for writes, because a write's own middleware
    // may be calling it.
    const earlyWrite = isLoaded(cell) ? undefined : cell.earlyWrite;
    await source.load(cell);
    await earlyWrite?.catch(() => {});
    return view(cell);
  }

  /** Submits a write. If `change` is undefined, it deletes the state. */
  function* submit(change?: Change<T>): Eager<Transition<T>> {
    const calledAt = performance.now();
    const cell = (yield source.identify?.(true) ?? source.cell()) as Cell<T>;
    const writing = source.write(cell, { change, calledAt });
    if (!isLoaded(cell)) cell.earlyWrite = Promise.resolve(writing);
    return (yield writing) as Transition<T>;
  }

  function* write(type: WriteType, reducer: Reducer<T>): Eager<void> {
    if (type === 'initialize' && config.storage === 'request' && source.cell().wasRead) {
      warnInDevelopment(config, warnings.readBeforeInitialize);
    }
    const { previous, next } = yield* submit(createChange(config, type, reducer));

    if (config.debug) console.log(`rsc-state: ${type}`, config.key ?? config.storage, next);
    if (type === 'initialize') yield config.onInitialize?.(next);
    else if (type === 'reset') yield config.onReset?.();
    else yield config.onUpdate?.(previous, next);
  }

  const perform = async (type: WriteType, reducer: Reducer<T>): Promise<void> =>
    runEagerly(write(type, reducer));

  return {
    read: () => trackRead(read),
    select: (selector) => expectFunction(selector, 'select')(trackRead(read)),
    get,
    initialize: (state) => perform('initialize', () => state),
    set: (state) => perform('set', () => state),
    update: (reducer) => perform('update', (state) => expectFunction(reducer, 'update')(state)),
    patch: (partial) => perform('patch', (state) => merge(state, partial, 'patch')),
    reset: () => perform('reset', () => initialState(config)),
    batch: (changes) =>
      perform('batch', (state, onSet) => runEagerly(collectBatch(state, changes, onSet))),
    async delete() {
      if (config.storage === 'request') throw errors.wrongStore('delete', "'user' or 'persistent'");
      await runEagerly(submit());
      if (config.debug) console.log('rsc-state: delete', config.key ?? config.storage);
    },
    for(id) {
      if (!source.forUser) throw errors.wrongStore('for', "'user'");
      return createMethods(config, host, source.forUser(id), view);
    },
  };
}

export function createStore<T, D>(options: unknown, host: Host): ServerStore<T, D> {
  const config = checkConfig<T>(options);
  if (config.migrate && config.version === 0) warnOnce(config, warnings.unusedMigrate);
  const view = createView(config, host) as (cell: Cell<T>) => View<T, D>;
  const store = createMethods(config, host, sources[config.storage](config, host), view);
  allowSeeding(store, config);
  return store;
}
