import { errors } from '../../messages.ts';
import { checkValue } from '../../options.ts';
import type { Rule } from '../../options.ts';
import type { StorageAdapter } from '../../types.ts';
import { setState } from '../base/cell.ts';
import type { Cell } from '../base/cell.ts';
import { adapterRule } from '../base/config.ts';
import type { Config } from '../base/config.ts';
import type { Host } from '../base/host.ts';
import { connect } from '../storage/connect.ts';
import { load } from '../storage/load.ts';
import type { Storage } from '../storage/storage.ts';
import { writeToStorage } from '../storage/write.ts';
import { loadOnce, scopedCell, writeInMemory } from './source.ts';
import type { Source } from './source.ts';

// An object would become "[object Object]" in a key, which all users would then share.
const idRule: Rule = {
  expected: 'a string, a number, null or undefined',
  test: (id) => typeof id === 'string' || Number.isFinite(id),
};

/** State for each user. It is kept by an adapter, and in the process only for one request. */
export function userSource<T>(config: Config<T>, host: Host): Source<T> {
  const storages = new WeakMap<Cell<T>, Promise<Storage | undefined>>();

  async function connectUser(): Promise<Storage | undefined> {
    const id = (await config.id!()) as string | number | null | undefined;
    if (id == null || id === '') return undefined;
    checkValue('createServerStore', 'the result of id()', id, idRule);
    const adapter = await (config.adapter as (id: string | number) => unknown)(id);
    checkValue('createServerStore', 'the result of adapter(id)', adapter, adapterRule);
    return connect(adapter as StorageAdapter<unknown>, `user ${id}`);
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
