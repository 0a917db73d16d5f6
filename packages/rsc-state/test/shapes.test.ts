import { withStores } from 'rsc-state';
import { expect, test, vi } from 'vitest';
import { coded, counter, tick } from './support/helpers.ts';

class Cart {
  items = [];
  size() {
    return this.items.length;
  }
}

class Vault {
  #secret = 1;
  open() {
    return this.#secret;
  }
}

test.each([
  ['a Map', () => new Map([['a', 1]])],
  ['a Set', () => new Set([1])],
  ['an array', () => [1, 2]],
  ['an instance', () => new Cart()],
])('derive keeps %s whole', (_, initial) => {
  const view = counter({ initial, derive: () => ({ extra: 1 }) }).read();
  expect(view.extra).toBe(1);
  delete view.extra;
  expect(view).toStrictEqual(initial());
});

test('patch keeps the class', async () => {
  const store = counter({ initial: new Cart() });
  await store.patch({ items: [1] });
  await store.batch((api) => api.patch({ items: [1, 2] }));
  expect(store.read().size()).toBe(2);
});

test.each([[new Map([[1, 2]])], [new Set([1])], [[1]], [new Date(0)], [new Vault()], [5]])(
  'patch rejects on the state %o, and does not change it',
  async (state) => {
    const store = counter({ initial: () => state });
    await expect(store.patch({})).rejects.toMatchObject(coded('INVALID_STATE', 'use update()'));
    expect(store.read()).toBe(state);
  },
);

test.each([[new Date(0)], [new Vault()], [5]])('derive throws on the state %o', (state) => {
  const store = counter({ initial: () => state, derive: () => ({ extra: 1 }) });
  expect(store.read).toThrow('derive cannot add properties');
});

test.each([
  ['call update()', (store) => store.set((state) => state)],
  ['batch gave a function', (store) => store.batch((api) => api.set((state) => state))],
  ['patch gave a function', (store) => store.patch(() => ({ count: 1 }))],
  ['patch gave a promise', (store) => store.patch(Promise.resolve({ count: 1 }))],
  ['patch gave an instance of FormData', (store) => store.patch(new FormData())],
  ['patch gave an instance of Map', (store) => store.patch(new Map())],
  ['update() takes a function', (store) => store.update({ count: 1 })],
  ['batch() takes a function', (store) => store.batch([])],
])('a write rejects: %s', async (message, write) => {
  const store = counter();
  await expect(write(store)).rejects.toMatchObject(coded('INVALID_STATE', message));
  expect(store.read()).toEqual({ count: 0 });
});

test('a promise from derive makes the read throw, with no unhandled rejection', async () => {
  const boom = new Error('boom');
  const onError = vi.fn();
  expect(counter({ derive: () => Promise.reject(boom), onError }).read).toThrow(
    'derive gave a promise',
  );
  await tick();
  expect(onError.mock.calls).toEqual([[boom, { method: 'derive' }]]);
});

test.each([
  ['an instance of NumberFormat', new Intl.NumberFormat()],
  ['an instance of Headers', new Headers()],
  ['an instance of WeakMap', new WeakMap()],
  ['an instance of Vault', new Vault()],
  ['a promise', Promise.resolve()],
])('%s in initial throws an error that names its path', (what, value) => {
  expect(counter({ initial: { a: [value] } }).read).toThrow(`cannot copy ${what} at initial.a.0.`);
});

test('search parameters, errors and frozen objects in initial are copied for each request', () => {
  const make = () => ({
    query: new URLSearchParams('a=1'),
    error: Object.assign(new RangeError('far'), { hints: [] }),
    frozen: Object.freeze({ list: [] }),
  });
  const store = counter({ storage: 'request', initial: make() });
  const first = withStores(store.read);
  first.query.set('a', '2');
  first.error.hints.push(1);
  first.frozen.list.push(1);
  expect(withStores(store.read)).toEqual(make());
  expect(`${withStores(store.read).query}`).toBe('a=1');
});
