import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { coded, counter, increment, tick } from './support/helpers.ts';

afterEach(() => vi.restoreAllMocks());

const boom = new Error('boom');
const explode = () => {
  throw boom;
};

describe('writes', () => {
  test('are visible to the next read without an await', () => {
    const store = counter({
      initial: { count: 0, deep: { a: 1 } },
      onUpdate: tick,
      middleware: [(op) => op.nextState],
    });
    void store.patch({ deep: { b: 2 } });
    expect(store.read()).toEqual({ count: 0, deep: { b: 2 } });
    void store.update(increment);
    expect(store.read()).toEqual({ count: 1 });
    void store.set({ count: 5 });
    expect(store.select(({ count }) => count)).toBe(5);
    void store.initialize({ count: 7 });
    void store.batch((api) => api.update(increment));
    expect(store.read()).toEqual({ count: 8 });
    void store.reset();
    expect(store.read()).toEqual({ count: 0, deep: { a: 1 } });
  });

  test('apply in call order, whatever waits or fails', async () => {
    const step = fc.record({ delay: fc.nat(3), fails: fc.boolean(), pause: fc.boolean() });
    await fc.assert(
      fc.asyncProperty(fc.array(step), async (steps) => {
        const slow = ({ nextState }) => {
          const { delay, fails } = steps[nextState.log.at(-1)];
          const finish = () => (fails ? explode() : nextState);
          return delay
            ? Array.from({ length: delay })
                .reduce((p) => p.then(tick), tick())
                .then(finish)
            : finish();
        };
        const store = counter({ initial: { log: [] }, middleware: [slow] });
        const results = [];
        for (const [index, { pause }] of steps.entries()) {
          results.push(
            store.update(({ log }) => ({ log: [...log, index] })).catch((error) => error),
          );
          if (pause) await tick();
        }
        expect(await Promise.all(results)).toEqual(
          steps.map(({ fails }) => (fails ? boom : undefined)),
        );
        expect(store.read().log).toEqual(steps.flatMap(({ fails }, index) => (fails ? [] : index)));
      }),
      { seed: propertySeed, numRuns: 200 },
    );
  });

  test('all apply when 50,000 are queued at once', async () => {
    const store = counter({ middleware: [async ({ nextState }) => nextState] });
    await Promise.all(Array.from({ length: 50_000 }, () => store.update(increment)));
    expect(store.read().count).toBe(50_000);
  });

  test('that start inside a reducer come after it', async () => {
    const store = counter();
    const inner = [];
    await store.update(() => {
      inner.push(store.update(increment));
      return { count: 10 };
    });
    await Promise.all(inner);
    expect(store.read().count).toBe(11);
  });

  test.each([
    ['a reducer', {}, (store) => store.update(explode)],
    ['a batch', {}, (store) => store.batch((api) => (api.set({ count: 9 }), explode()))],
    [
      'middleware',
      { middleware: [({ type, nextState }) => (type === 'set' ? explode() : nextState)] },
      (store) => store.set({ count: 9 }),
    ],
  ])('change nothing and skip the hooks when %s throws', async (_, config, act) => {
    const onUpdate = vi.fn();
    const store = counter({ ...config, onUpdate });
    await expect(act(store)).rejects.toBe(boom);
    await store.update(increment);
    expect(onUpdate.mock.calls).toEqual([[{ count: 0 }, { count: 1 }]]);
  });

  const forget = () => {};
  const stamp = ({ nextState }) => ({ ...nextState, stamped: true });
  const thenPatch = (reducer) => (store) =>
    store.batch((api) => [api.update(reducer), api.patch({ more: 1 })]);

  test.each([
    ['update gave undefined', [], (store) => store.update(forget)],
    ['update gave undefined', [stamp], (store) => store.update(forget)],
    ['middleware gave undefined', [forget, stamp], (store) => store.update(increment)],
    ['batch gave undefined', [], thenPatch(forget)],
    ['batch gave [object Promise]', [], thenPatch(async (state) => state)],
  ])(
    'reject with "%s", even if a later step would hide the mistake',
    async (message, middleware, act) => {
      const store = counter({ middleware });
      await expect(act(store)).rejects.toMatchObject(coded('INVALID_STATE', message));
      expect(store.read()).toEqual({ count: 0 });
    },
  );
});

describe('middleware and hooks', () => {
  test('middleware runs in order, and is told the method', async () => {
    const seen = [];
    const store = counter({
      middleware: [
        async ({ nextState }) => ({ count: nextState.count * 2 }),
        async ({ type, previousState, nextState }) => {
          seen.push([type, previousState.count, nextState.count, (await store.get()).count]);
          return nextState;
        },
      ],
    });
    await store.initialize({ count: 1 });
    await store.set({ count: 2 });
    await store.update(increment);
    await store.patch({ count: 3 });
    await store.batch(async (api) => {
      api.patch({ count: 1 });
      await tick();
      api.update(increment);
    });
    await store.reset();
    expect(seen).toEqual([
      ['initialize', 0, 2, 0],
      ['set', 2, 4, 2],
      ['update', 4, 10, 4],
      ['patch', 10, 6, 10],
      ['batch', 6, 4, 6],
      ['reset', 4, 0, 4],
    ]);
  });

  test('each write awaits only its own hook', async () => {
    const calls = [];
    const hook =
      (name) =>
      (...args) =>
        tick().then(() => calls.push([name, ...args]));
    const store = counter({
      onInitialize: hook('init'),
      onUpdate: hook('update'),
      onReset: hook('reset'),
    });
    await store.initialize({ count: 1 });
    await store.update(increment);
    await store.reset();
    expect(calls).toEqual([
      ['init', { count: 1 }],
      ['update', { count: 1 }, { count: 2 }],
      ['reset'],
    ]);
  });

  test('a hook may await a write to its own store', async () => {
    const store = counter({ onUpdate: (_, { count }) => count < 3 && store.update(increment) });
    await store.update(increment);
    expect(store.read().count).toBe(3);
  });

  test('a hook that fails rejects the call, but does not undo the write', async () => {
    const store = counter({ onUpdate: explode });
    await expect(store.update(increment)).rejects.toBe(boom);
    expect(store.read().count).toBe(1);
  });

  test("a batch's api throws once the batch has ended", async () => {
    let kept;
    await counter().batch((api) => void (kept = api));
    expect(() => kept.set({ count: 1 })).toThrow('the batch is over');
  });

  test('debug logs writes', async () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    await counter().update(increment);
    await counter({ debug: true }).update(increment);
    expect(log.mock.calls).toEqual([['rsc-state: update', 'persistent', { count: 1 }]]);
  });
});

describe('derive', () => {
  test('runs once for each state, and stays out of the base state', async () => {
    const derive = vi.fn(({ count }) => ({ double: count * 2 }));
    const store = counter({ derive });
    expect(store.read()).toBe(await store.get());
    await store.batch((api) => [api.update(increment), api.update(increment)]);
    expect(store.read()).toEqual({ count: 2, double: 4 });
    expect(derive).toHaveBeenCalledTimes(2);
    const reducer = vi.fn(increment);
    await store.update(reducer);
    expect(reducer.mock.calls).toEqual([[{ count: 2 }]]);
  });

  test('that throws is skipped, and an error from onError is only logged', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const onError = vi.fn(async () => Promise.reject(store.read()));
    const store = counter({ derive: explode, onError });
    expect([store.read(), store.read()]).toEqual([{ count: 0 }, { count: 0 }]);
    await tick();
    expect(onError.mock.calls).toEqual([[boom, { method: 'derive' }]]);
    expect(logged).toHaveBeenCalledOnce();
  });

  test.each(['NEXT_REDIRECT;replace;/in;307;', 'NEXT_HTTP_ERROR_FALLBACK;404'])(
    'lets %s through',
    (digest) => {
      const signal = Object.assign(new Error(), { digest });
      const store = counter({
        derive: () => {
          throw signal;
        },
      });
      expect(store.read).toThrow(signal);
      expect(store.read).toThrow(signal);
    },
  );
});

describe('key', () => {
  test('shares the state, but not the code, between copies of a module', async () => {
    const before = counter({ key: 'shared', derive: () => ({ edition: 1 }) });
    const after = counter({ key: 'shared', derive: () => ({ edition: 2 }) });
    await before.update(increment);
    expect([before.read(), after.read()]).toEqual([
      { count: 1, edition: 1 },
      { count: 1, edition: 2 },
    ]);
  });

  test('when unset, keeps stores apart', async () => {
    await counter().update(increment);
    expect(counter().read()).toEqual({ count: 0 });
  });
});
