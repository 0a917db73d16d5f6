import { errors } from '../../messages.ts';
import { checkOptions, checkValue, hasMethods, rules } from '../../options.ts';
import type { Rule } from '../../options.ts';
import type { StorageAdapter, StoreConfig } from '../../types.ts';
import { isThenable } from '../../values/kind.ts';

/** A checked config of any kind of store. */
export interface Config<T> extends Omit<StoreConfig<T>, 'storage' | 'adapter'> {
  storage: 'request' | 'persistent' | 'user';
  version: number;
  id?: () => unknown;
  adapter?: StorageAdapter<unknown> | ((id: string | number) => unknown);
}

const WHERE = 'createServerStore';

const isAsync = (value: unknown): boolean =>
  isThenable(value) || (typeof value === 'function' && value.constructor.name === 'AsyncFunction');

export const adapterRule: Rule = {
  expected: 'an object with read() and write(), such as fileAdapter(path) gives',
  test: (value) =>
    hasMethods(value, 'read', 'write') &&
    ['compareAndSet', 'subscribe'].every(
      (name) => Reflect.get(value as object, name) == null || hasMethods(value, name),
    ),
};

const adapterFactoryRule: Rule = {
  expected: "a function from a user's id to an adapter",
  test: rules.function.test,
};

const table: Record<keyof Config<unknown>, Rule> = {
  initial: {
    expected: 'the state or a synchronous function (fetch data in load)',
    test: (value) => !isAsync(value),
  },
  storage: {
    expected: "'request' or 'persistent' or 'user'",
    test: (value) => value === 'request' || value === 'persistent' || value === 'user',
  },
  load: rules.function,
  id: rules.function,
  derive: {
    expected: 'a synchronous function',
    test: (value) => typeof value === 'function' && !isAsync(value),
  },
  middleware: {
    expected: 'an array of functions',
    test: (value) => Array.isArray(value) && value.every(rules.function.test),
  },
  schema: {
    expected: 'a Standard Schema, as Zod, Valibot and ArkType make',
    test: (value) => hasMethods(Reflect.get(Object(value), '~standard'), 'validate'),
  },
  key: { expected: 'a string', test: (value) => typeof value === 'string' },
  adapter: adapterRule,
  version: {
    expected: 'a number, 0 or more',
    test: (value) => Number.isFinite(value) && (value as number) >= 0,
  },
  migrate: rules.function,
  onInitialize: rules.function,
  onUpdate: rules.function,
  onReset: rules.function,
  onError: rules.function,
  debug: rules.boolean,
};

export function checkConfig<T>(input: unknown): Config<T> {
  checkValue(WHERE, 'the config', input, rules.object);
  const given = input as Partial<Config<T>>;
  const storage = given.storage ?? 'request';
  if (storage === 'request' && given.adapter) {
    throw errors.needsStorage('adapter', "'persistent' or 'user'");
  }
  const adapter = storage === 'user' ? adapterFactoryRule : adapterRule;
  const options = checkOptions(WHERE, given, { ...table, adapter });

  const { initial } = given;
  if (initial === undefined) throw errors.missingOption('initial');
  if (options.load && storage !== 'request') throw errors.needsStorage('load', "'request'");
  if (options.id && storage !== 'user') throw errors.needsStorage('id', "'user'");
  if (storage === 'user' && !options.id) throw errors.missingOption('id');
  if (storage === 'user' && !options.adapter) throw errors.missingOption('adapter');
  return { version: 0, ...options, storage, initial };
}
