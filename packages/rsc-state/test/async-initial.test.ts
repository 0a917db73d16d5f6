import { withStores } from 'rsc-state';
import { beforeEach, expect, test, vi } from 'vitest';
import { counter, increment, memoryAdapter, spyOnWarnings, tick } from './support/helpers.ts';

const initial = async () => ({ count: 1 });

let warn;
beforeEach(() => void (warn = spyOnWarnings()));

test.each([
  ['request', {}],
  ['persistent', {}],
  ['persistent', { adapter: memoryAdapter() }],
  ['user', { id: () => 'a', adapter: () => memoryAdapter() }],
])('a %s store with an async initial works, and warns once', (storage, config) =>
  withStores(async () => {
    const store = counter({ storage, initial, ...config });
    expect(await store.get()).toEqual({ count: 1 });
    expect(await Promise.resolve(store.read())).toEqual({ count: 1 });
    await store.update(increment);
    expect(store.read()).toEqual({ count: 2 });
    await store.reset();
    expect(store.read()).toEqual({ count: 1 });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('initial returned a promise')]]);
  }),
);

test('derive sees the state, not the promise', async () => {
  const store = counter({ initial, derive: ({ count }) => ({ double: count * 2 }) });
  expect(await store.get()).toEqual({ count: 1, double: 2 });
});

test('a rejection reaches get(), and is never unhandled', async () => {
  const boom = new Error('boom');
  const store = counter({ initial: () => Promise.reject(boom), derive: vi.fn() });
  store.read();
  await tick();
  await expect(store.get()).rejects.toBe(boom);
});
