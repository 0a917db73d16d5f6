import { shared } from '../../shared.ts';
import { traitsOf } from '../../traits.ts';
import type { StorageAdapter } from '../../types.ts';
import { createCell } from '../base/cell.ts';
import type { Cell } from '../base/cell.ts';
import type { Config } from '../base/config.ts';
import type { Host } from '../base/host.ts';
import { initialState } from '../base/state.ts';
import { connect } from '../storage/connect.ts';
import { load } from '../storage/load.ts';
import { createSubscriber } from '../storage/subscribe.ts';
import { writeToStorage } from '../storage/write.ts';
import { writeInMemory } from './source.ts';
import type { Source } from './source.ts';

const keyedCells = shared('cells', () => new Map<string, unknown>());

/** State that all users share. */
export function persistentSource<T>(config: Config<T>, host: Host): Source<T> {
  const adapter = config.adapter as StorageAdapter<unknown> | undefined;
  const cells = config.key ? keyedCells : new Map<string, unknown>();
  const place = adapter ? (traitsOf(adapter)?.place ?? 'an adapter') : 'memory';
  const name = JSON.stringify([config.key, config.version, place]);

  function getCell(): Cell<T> {
    if (!cells.has(name)) {
      cells.set(name, createCell(initialState(config), adapter ? 'idle' : 'loaded'));
    }
    return cells.get(name) as Cell<T>;
  }

  if (!adapter) {
    return {
      cell: getCell,
      load() {},
      write: (cell, operation) => writeInMemory(config, cell, operation),
    };
  }

  const storage = connect(adapter, { key: config.key });
  const subscribe = createSubscriber(config, adapter, storage, getCell);
  return {
    cell: getCell,
    load(cell) {
      cell.loadStartedAt = performance.now();
      subscribe();
      // Always read from the adapter during a prerender. Under `cacheComponents`, Next 16.5.2
      // prerenders a page twice. If the second pass got the state from memory, `await store.get()`
      // inside `<Suspense>` would count as static, and its result would be frozen into the HTML.
      return load(config, cell, storage, host.prerender() !== undefined);
    },
    write(cell, operation) {
      subscribe();
      return writeToStorage(host, cell, { config, cell, storage }, operation);
    },
  };
}
