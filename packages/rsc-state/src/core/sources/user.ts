import { errors, warnings } from '../../messages.ts';
import { checkValue, rules } from '../../options.ts';
import { traitsOf } from '../../traits.ts';
import type { Awaitable, StorageAdapter } from '../../types.ts';
import { setState } from '../base/cell.ts';
import type { Cell } from '../base/cell.ts';
import type { Config } from '../base/config.ts';
import type { Host } from '../base/host.ts';
import { connect } from '../storage/connect.ts';
import { load } from '../storage/load.ts';
import type { Storage } from '../storage/storage.ts';
import { writeToStorage } from '../storage/write.ts';
import { loadOnce, scopedCell, writeInMemory } from './source.ts';
import type { Source } from './source.ts';

/**
 * Makes a function that warns, once, if two ids in a row get one place, as from `'cart:${id}'` in
 * plain quotes. It is no error: the two may be a team, or have a database each.
 */
function createPlaceCheck(): (id: string, place: string | undefined) => void {
  let last: { id: string; place: string } | undefined;
  let warned = false;
  return (id, place) => {
    if (warned || !place) return;
    warned = last?.place === place && last.id !== id;
    if (warned) console.warn(warnings.sharedPlace(place));
    last = { id, place };
  };
}

/** State for each user. It is kept by an adapter, and in the process only for one request. */
export function userSource<T>(config: Config<T>, host: Host): Source<T> {
  const storages = new WeakMap<Cell<T>, Promise<Storage | undefined>>();
  const checkPlace = createPlaceCheck();

  async function connectUser(): Promise<Storage | undefined> {
    const id = (await config.id!()) as string | number | null | undefined;
    if (id == null || id === '') return undefined;
    checkValue('createServerStore', 'the result of id()', id, rules.id);
    const adapterFor = config.adapter as (
      id: string | number,
    ) => Awaitable<StorageAdapter<unknown>>;
    const adapter = await adapterFor(id);
    checkValue('createServerStore', 'the result of adapter(id)', adapter, rules.adapter);
    checkPlace(String(id), traitsOf(adapter)?.place);
    return connect(adapter, `user ${id}`);
  }

  /** Always the same promise, so that the writes that await it keep their order. */
  function storageOf(cell: Cell<T>): Promise<Storage | undefined> {
    let storage = storages.get(cell);
    if (!storage) {
      cell.loadStartedAt = performance.now();
      storage = connectUser();
      storages.set(cell, storage);
      storage.catch(() => storages.delete(cell));
    }
    return storage;
  }

  return {
    cell: () => scopedCell(config, host),
    load: (cell) =>
      loadOnce(cell, async () => {
        const storage = await storageOf(cell);
        if (storage) await load(config, cell, storage);
        else setState(cell, cell.state);
      }),
    write(cell, change) {
      const isSeeded = cell.loading.status === 'loaded' && !storages.has(cell);
      if (isSeeded) return writeInMemory(cell, change);
      const calledAt = performance.now();
      return storageOf(cell).then((storage) => {
        if (!storage) throw errors.noUser();
        return writeToStorage(config, host, cell, storage, change, calledAt);
      });
    },
  };
}
