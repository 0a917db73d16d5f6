import { createServerStore, withStores } from 'rsc-state';
import { fileAdapter } from 'rsc-state/file';
import * as next from 'rsc-state/next';
import { postgresAdapter } from 'rsc-state/postgres';
import { redisAdapter } from 'rsc-state/redis';
import { unstorageAdapter } from 'rsc-state/unstorage';
import { createStorage } from 'unstorage';
import { expect, test } from 'vitest';
import { coded, counter, memoryAdapter, spyOnWarnings } from './support/helpers.ts';

const configError = (message) => expect.objectContaining(coded('INVALID_CONFIG', message));
const persistent = { initial: {}, storage: 'persistent' };
const user = { initial: {}, storage: 'user', id() {}, adapter() {} };

test.each([
  ['the config must be an object, but is undefined', undefined],
  ['initial is missing', {}],
  [
    "storage must be 'request' or 'persistent' or 'user', but is \"session\"",
    { initial: {}, storage: 'session' },
  ],
  ["adapter needs storage: 'persistent'", { initial: {}, adapter: {} }],
  ["load needs storage: 'request'", { ...persistent, load() {} }],
  ["load needs storage: 'request'", { ...user, load() {} }],
  ["id needs storage: 'user'", { ...persistent, id() {} }],
  ["recover needs storage: 'persistent'", { initial: {}, recover() {} }],
  ['id is missing', { ...user, id: undefined }],
  ['adapter is missing', { ...user, adapter: undefined }],
  ["adapter must be a function from a user's id", { ...user, adapter: memoryAdapter() }],
  ['no option "adaptor". Its options are initial,', { ...persistent, adaptor: memoryAdapter() }],
  ['no option "ttl". It is an option of the adapter', { ...persistent, ttl: 60 }],
  ['no option "middlewares"', { ...persistent, middlewares: [] }],
  [
    'middleware must be an array of functions, but is a function',
    { ...persistent, middleware() {} },
  ],
  ['adapter must be an object with read() and write()', { ...persistent, adapter: fileAdapter }],
  ['but is a promise', { ...persistent, adapter: Promise.resolve(memoryAdapter()) }],
  ['schema must be a Standard Schema', { ...persistent, schema: { parse() {} } }],
  ['version must be a number, 0 or more, but is "9"', { ...persistent, version: '9' }],
  ['but is NaN', { ...persistent, version: NaN }],
  ['initial must be the state or a function', { initial: Promise.resolve({}) }],
  ['derive must be a synchronous function', { initial: {}, derive: async () => ({}) }],
])('createServerStore throws: %s', (message, config) => {
  expect(() => createServerStore(config)).toThrow(configError(message));
  expect(() => next.createServerStore(config)).toThrow(configError(message));
});

const redis = { get() {}, eval() {} };
const pg = { query() {} };

test.each([
  [
    'fileAdapter has no option "tll". Its options are watch, ttl.',
    () => fileAdapter('a', { tll: 1 }),
  ],
  ['fileAdapter: path must be a path', () => fileAdapter(undefined)],
  ['ttl must be a number of seconds', () => fileAdapter('a', { ttl: 0 })],
  ['but is "60"', () => redisAdapter(redis, 'a', { ttl: '60' })],
  ['timeout must be', () => redisAdapter(redis, 'a', { timeout: -1 })],
  ['redisAdapter: client must be', () => redisAdapter(Promise.resolve(redis), 'a')],
  ['replicas must be a whole number', () => redisAdapter(redis, 'a', { replicas: 0.5 })],
  ["for() needs a store with storage: 'user'", () => counter().for('a')],
  ['redisAdapter: key must be', () => redisAdapter(redis, '')],
  ['postgresAdapter has no option "tabel"', () => postgresAdapter(pg, 'a', { tabel: 't' })],
  ['postgresAdapter: client must be', () => postgresAdapter(redis, 'a')],
  ['no option "ttl". It takes none.', () => unstorageAdapter(createStorage(), 'a', { ttl: 1 })],
  ['withStores: the first argument must be a function', () => withStores(Promise.resolve())],
  ['an array of [store, state] pairs', () => withStores(() => {}, [counter(), {}])],
  ['cannot be seeded', () => withStores(() => {}, [[counter(), {}]])],
])('a call throws: %s', (message, call) => {
  expect(call).toThrow(configError(message));
});

test.each([
  [undefined, 1],
  [0, 1],
  [1, 0],
])('migrate with version %s causes %i warnings', (version, count) => {
  const warn = spyOnWarnings();
  counter({ adapter: memoryAdapter(), version, migrate: (stored) => stored });
  expect(warn.mock.calls).toEqual(Array(count).fill([expect.stringContaining('will never run')]));
});

test('the advice for an undefined state fits the call', async () => {
  await expect(counter().update(() => {})).rejects.toThrow(/must return the state\.$/);
  await expect(counter().set()).rejects.toThrow('For an empty state, use null');
});

test('an option that is null or undefined counts as unset', async () => {
  const store = createServerStore({ ...persistent, initial: null, adapter: null, key: undefined });
  expect(await store.get()).toBeNull();
});

test('rsc-state/next has the same exports, and outside Next needs withStores', async () => {
  expect(Object.keys(next).sort()).toEqual(Object.keys(await import('rsc-state')).sort());
  const store = next.createServerStore({ initial: 1 });
  await expect(store.get()).rejects.toMatchObject(coded('NO_SCOPE'));
  expect(withStores(store.read, [[store, 2]])).toBe(2);
});
