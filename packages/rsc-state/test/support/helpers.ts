import { isDeepStrictEqual } from 'node:util';
import { createServerStore } from 'rsc-state';
import { expect, onTestFinished, vi } from 'vitest';

export const tick = () => new Promise((resolve) => setImmediate(resolve));
export const increment = ({ count }) => ({ count: count + 1 });
export const coded = (code, text = '') => ({ code, message: expect.stringContaining(text) });

/** A persistent counter. */
export const counter = (config = {}) =>
  createServerStore({ storage: 'persistent', initial: { count: 0 }, ...config });

/** Storage that takes a turn of the event loop to answer. */
export function memoryAdapter(stored = null) {
  const adapter = {
    stored,
    read: vi.fn(async () => {
      const value = adapter.stored;
      await tick();
      return value;
    }),
    write: vi.fn(async (state) => {
      await tick();
      adapter.stored = state;
    }),
    delete: () => adapter.write(null),
  };
  return adapter;
}

export function atomicAdapter(stored = null) {
  const adapter = memoryAdapter(stored);
  adapter.compareAndSet = vi.fn(async (expected, next) => {
    await tick();
    if (!isDeepStrictEqual(adapter.stored, expected)) return false;
    adapter.stored = next;
    return true;
  });
  return adapter;
}

export const richState = () => ({
  when: new Date('2030-01-02T03:04:05.678Z'),
  big: -(2n ** 80n),
  map: new Map([[{ id: 1 }, new Set(['a', 2n])]]),
  odd: [undefined, NaN, -Infinity, -0, null],
  text: 'Zoë "\'); -- \0 \ud800 😀',
  looksTagged: { $type: 'Date', value: new Date(0) },
});

/** Collects warnings until the test ends. */
export function spyOnWarnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return warn;
}

/** A fake Redis client, backed by a Map. Its `eval` imitates the adapter's script. */
export function fakeRedis() {
  const texts = new Map();
  return {
    texts,
    get: vi.fn((key) => tick().then(() => texts.get(key) ?? null)),
    eval: vi.fn(async (_, { keys: [key], arguments: [expected, next] }) => {
      await tick();
      if ((texts.get(key) ?? '') !== expected) return 0;
      if (next) texts.set(key, next);
      else texts.delete(key);
      return 1;
    }),
  };
}
