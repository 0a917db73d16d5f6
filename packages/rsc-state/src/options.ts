import { errors } from './messages.ts';
import { isThenable, kindOf } from './values/kind.ts';

export interface Rule {
  /** Completes "must be ...". */
  expected: string;
  test(value: unknown): boolean;
}

export const hasMethods = (value: unknown, ...names: string[]): boolean =>
  names.every((name) => typeof (Object(value) as Record<string, unknown>)[name] === 'function');

const MAX_TTL_SECONDS = 100 * 365 * 86_400;
const REDIS_CLIENT = 'a client of redis, ioredis or @upstash/redis';

const isFunction = (value: unknown): boolean => typeof value === 'function';
const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';

export const rules = {
  boolean: { expected: 'true or false', test: (value) => typeof value === 'boolean' },
  function: { expected: 'a function', test: isFunction },
  name: { expected: 'a non-empty string', test: isName },
  object: { expected: 'an object', test: (value) => kindOf(value) === 'Object' },
  // An object is not allowed. It would become "[object Object]" in a key, which all users would
  // then share.
  id: {
    expected: 'a string or a number',
    test: (id) => typeof id === 'string' || Number.isFinite(id),
  },
  adapter: {
    expected: 'an object with read() and write(), such as the result of fileAdapter(path)',
    test: (value) =>
      hasMethods(value, 'read', 'write') &&
      ['compareAndSet', 'subscribe'].every(
        (name) => Reflect.get(value as object, name) == null || hasMethods(value, name),
      ),
  },
  adapterFactory: { expected: "a function from a user's id to an adapter", test: isFunction },
  timeout: {
    expected: 'a number of milliseconds, or 0 for no limit',
    test: (value) => typeof value === 'number' && value >= 0,
  },
  ttl: {
    expected: 'a number of seconds, above 0 and under 100 years',
    test: (value) => typeof value === 'number' && value > 0 && value < MAX_TTL_SECONDS,
  },
  path: {
    expected: 'a path or a file: URL',
    test: (file) => isName(file) || (file instanceof URL && file.protocol === 'file:'),
  },
  redisClient: { expected: REDIS_CLIENT, test: (client) => hasMethods(client, 'get', 'eval') },
  postgresClient: {
    expected: 'a client of pg or postgres.js',
    test: (client) => hasMethods(client, 'query') || hasMethods(client, 'unsafe'),
  },
  unstorage: {
    expected: "the result of unstorage's createStorage()",
    test: (storage) => hasMethods(storage, 'getItemRaw', 'setItemRaw'),
  },
} satisfies Record<string, Rule>;

export const storeOptions = {
  initial: {
    expected: 'the state or a function (to fetch data, use load)',
    test: (value) => !isThenable(value),
  },
  storage: {
    expected: "'request' or 'persistent' or 'user'",
    test: (value) => value === 'request' || value === 'persistent' || value === 'user',
  },
  load: rules.function,
  id: rules.function,
  derive: {
    expected: 'a synchronous function',
    test: (value) => typeof value === 'function' && value.constructor.name !== 'AsyncFunction',
  },
  middleware: {
    expected: 'an array of functions',
    test: (value) => Array.isArray(value) && value.every(isFunction),
  },
  schema: {
    expected: 'a Standard Schema, such as one from Zod, Valibot or ArkType',
    test: (value) => hasMethods(Reflect.get(Object(value), '~standard'), 'validate'),
  },
  key: { expected: 'a string', test: (value) => typeof value === 'string' },
  adapter: rules.adapter,
  version: {
    expected: 'a number, 0 or more',
    test: (value) => Number.isFinite(value) && (value as number) >= 0,
  },
  migrate: rules.function,
  fillFromInitial: rules.boolean,
  recover: rules.function,
  onInitialize: rules.function,
  onUpdate: rules.function,
  onReset: rules.function,
  onError: rules.function,
  debug: rules.boolean,
} satisfies Record<string, Rule>;

export const fileOptions = { watch: rules.boolean, ttl: rules.ttl };

export const redisOptions = {
  timeout: rules.timeout,
  subscriber: { expected: REDIS_CLIENT, test: (client) => hasMethods(client, 'subscribe') },
  ttl: rules.ttl,
  replicas: {
    expected: 'a whole number, 0 or more',
    test: (value) => Number.isSafeInteger(value) && (value as number) >= 0,
  },
} satisfies Record<string, Rule>;

export const postgresOptions = {
  timeout: rules.timeout,
  table: rules.name,
  subscriber: rules.postgresClient,
  ttl: rules.ttl,
  sweep: rules.boolean,
};

export const sweepOptions = { table: rules.name };

export function checkValue(where: string, name: string, value: unknown, rule: Rule): void {
  if (!rule.test(value)) throw errors.wrongType(where, name, rule.expected, value);
}

/** Checks options against their table. Returns a copy without those that are null or undefined. */
export function checkOptions<Options extends object>(
  where: string,
  options: Options,
  table: Record<keyof Options, Rule>,
): Options {
  checkValue(where, 'options', options, rules.object);
  const names = Object.keys(table);
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined) throw errors.unknownOption(where, unknown, names);

  const checked = {} as Options;
  for (const name of names as (keyof Options & string)[]) {
    if (options[name] == null) continue;
    checkValue(where, name, options[name], table[name]);
    checked[name] = options[name];
  }
  return checked;
}
