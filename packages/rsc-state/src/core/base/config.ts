import { errors } from '../../messages.ts';
import { checkOptions, checkValue, rules, storeOptions } from '../../options.ts';
import type { StorageAdapter, StoreConfig } from '../../types.ts';

/** The options of any kind of store, after they have been checked. */
export interface Config<T> extends Omit<StoreConfig<T>, 'storage' | 'adapter'> {
  storage: 'request' | 'persistent' | 'user';
  version: number;
  id?: () => unknown;
  adapter?: StorageAdapter<unknown> | ((id: string | number) => unknown);
}

const WHERE = 'createServerStore';

export function checkConfig<T>(input: unknown): Config<T> {
  checkValue(WHERE, 'the config', input, rules.object);
  const given = input as Partial<Config<T>>;
  const storage = given.storage ?? 'request';
  if (storage === 'request' && given.adapter) {
    throw errors.needsStorage('adapter', "'persistent' or 'user'");
  }
  const adapter = storage === 'user' ? rules.adapterFactory : rules.adapter;
  const options = checkOptions(WHERE, given, { ...storeOptions, adapter });

  const { initial } = given;
  if (initial === undefined) throw errors.missingOption('initial');
  if (options.load && storage !== 'request') throw errors.needsStorage('load', "'request'");
  for (const name of ['recover', 'fillFromInitial'] as const) {
    if (options[name] && storage === 'request') {
      throw errors.needsStorage(name, "'persistent' or 'user'");
    }
  }
  if (options.id && storage !== 'user') throw errors.needsStorage('id', "'user'");
  if (storage === 'user' && !options.id) throw errors.missingOption('id');
  if (storage === 'user' && !options.adapter) throw errors.missingOption('adapter');
  return { version: 0, ...options, storage, initial };
}
