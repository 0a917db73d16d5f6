import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { redisAdapter } from 'rsc-state/redis';
import { afterEach, expect, test, vi } from 'vitest';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import {
  atomicAdapter,
  coded,
  counter,
  increment,
  memoryAdapter,
  tick,
} from './support/helpers.ts';

afterEach(() => vi.useRealTimers());

const boom = new Error('boom');

test.each([
  ['compareAndSet', atomicAdapter],
  ['write', memoryAdapter],
])('queued writes share a call of %s, and keep their own context', async (method, make) => {
  const request = new AsyncLocalStorage();
  const seen = [];
  const note = (step, { count }) => seen.push(`${step} ${count} in ${request.getStore()}`);
  const adapter = make();
  const store = counter({
    adapter,
    middleware: [async ({ nextState }) => (note('middleware', nextState), nextState)],
    onUpdate: (_, next) => note('hook', next),
  });
  const reducer = (state) => (note('reducer', increment(state)), increment(state));
  const counts = Array.from({ length: 25 }, (_, index) => index + 1);
  await Promise.all(counts.map((count) => request.run(count, () => store.update(reducer))));

  const steps = ['reducer', 'middleware', 'hook'];
  expect(seen.sort()).toEqual(
    counts.flatMap((n) => steps.map((step) => `${step} ${n} in ${n}`)).sort(),
  );
  expect(adapter[method]).toHaveBeenCalledTimes(2);
  expect(adapter.stored).toEqual({ count: 25 });
});

test('exactly the writes that resolve are stored, once each and in call order', async () => {
  const step = fc.record({
    server: fc.nat(2),
    waits: fc.boolean(),
    fails: fc.boolean(),
    pause: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), async (steps) => {
      const adapter = atomicAdapter([]);
      const servers = [0, 1, 2].map(() => counter({ adapter }));
      const results = [];
      for (const [index, { server, waits, fails, pause }] of steps.entries()) {
        const reducer = async (log) => {
          if (waits) await tick();
          // Mutates, so that a failure would leave a trace if nothing undid it.
          log.push(index);
          if (fails) throw boom;
          return log;
        };
        results.push(servers[server].update(reducer).catch((error) => error));
        if (pause) await tick();
      }
      expect(await Promise.all(results)).toEqual(
        steps.map(({ fails }) => (fails ? boom : undefined)),
      );
      for (const server of [0, 1, 2]) {
        expect(adapter.stored.filter((index) => steps[index].server === server)).toEqual(
          steps.flatMap((step, index) => (step.server === server && !step.fails ? index : [])),
        );
      }
    }),
    { seed: propertySeed, numRuns: 150 },
  );
});

test('a reducer may await an earlier write, and runs once', async () => {
  const store = counter({ adapter: atomicAdapter() });
  const earlier = Promise.all([store.update(increment), store.update(increment)]);
  const reducer = vi.fn((state) => earlier.then(() => increment(state)));
  await store.update(reducer);
  expect([await store.get(), reducer.mock.calls.length]).toEqual([{ count: 3 }, 1]);
});

test('slow reducers run once each', async () => {
  const store = counter({ adapter: atomicAdapter() });
  const reducer = vi.fn((state) => sleep(30, increment(state)));
  await Promise.all(Array.from({ length: 10 }, () => store.update(reducer)));
  expect([await store.get(), reducer.mock.calls.length]).toEqual([{ count: 10 }, 10]);
});

test('a timeout counts from the call, and a write that timed out in the queue is never sent', async () => {
  vi.useFakeTimers();
  const reply = Promise.withResolvers();
  const client = { get: () => reply.promise, eval: vi.fn(async () => 1) };
  const store = counter({ adapter: redisAdapter(client, 'key', { timeout: 300 }) });
  const failures = [];
  for (let n = 0; n < 20; n++) store.update(increment).catch((error) => failures.push(error));
  await vi.advanceTimersByTimeAsync(301);
  expect(failures).toMatchObject(Array(20).fill(coded('BACKEND', 'no answer in 300 ms')));

  reply.resolve(null);
  await store.update(increment);
  expect(client.eval).toHaveBeenCalledOnce();
});

test('a timeout of 0 is no limit', async () => {
  const client = { get: () => sleep(20, null), eval: () => sleep(20, 1) };
  const store = counter({ adapter: redisAdapter(client, 'key', { timeout: 0 }) });
  await store.update(increment);
  expect(store.read()).toEqual({ count: 1 });
});
