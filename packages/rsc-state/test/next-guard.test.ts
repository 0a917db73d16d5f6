// Next's side is simulated here. The system tests build real apps.
import { AsyncLocalStorage } from 'node:async_hooks';
import { withStores } from 'rsc-state';
import { afterEach, expect, test, vi } from 'vitest';
import { coded, counter, memoryAdapter, spyOnWarnings } from './support/helpers.ts';

const workUnit = new AsyncLocalStorage();
const inNext = (type, work) => {
  vi.stubGlobal('AsyncLocalStorage', AsyncLocalStorage);
  globalThis[Symbol.for('@next/work-unit-async-storage@16.0.0')] = workUnit;
  return workUnit.run({ type }, work);
};
const user = counter({ storage: 'request', initial: 'nobody' });
const asAda = (work) => withStores(work, [[user, 'ada']]);
const leak = expect.objectContaining(coded('SHARED_SCOPE'));

afterEach(() => vi.unstubAllGlobals());

test('the guard works although the store was used before Next had loaded its storage', () => {
  const warn = spyOnWarnings();
  asAda(user.read);
  expect(warn).not.toHaveBeenCalled();
  vi.stubGlobal('__incrementalCache', {});
  asAda(user.read);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('cannot tell')]]);
  expect(() => asAda(() => inNext('unstable-cache', user.read))).toThrow(leak);
});

test('only a private cache may read a request store', () => {
  expect(() => asAda(() => inNext('cache', user.read))).toThrow(leak);
  expect(asAda(() => inNext('private-cache', user.read))).toBe('ada');
});

test('a static page that a request regenerates does not see that request', () => {
  expect(() => asAda(() => inNext('prerender-legacy', user.read))).toThrow(
    'needs a Server Component',
  );
});

test("a cache may read a named user, and gets nothing of the request's", async () => {
  const cart = counter({
    storage: 'user',
    id: user.read,
    adapter: () => memoryAdapter({ count: 1 }),
  });
  await asAda(async () => {
    const mine = await cart.get();
    await expect(inNext('cache', cart.get)).rejects.toEqual(leak);
    const cached = await inNext('cache', cart.for('ada').get);
    expect(cached).toEqual({ count: 1 });
    expect(cached).not.toBe(mine);
  });
});

test("each pass of a prerender reads the app's own adapter", async () => {
  const adapter = memoryAdapter();
  const store = counter({ adapter });
  await inNext('prerender', store.get);
  await inNext('prerender', store.get);
  expect(adapter.read).toHaveBeenCalledTimes(2);
});
