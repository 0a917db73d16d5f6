import { strictEqual } from 'node:assert';
import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { cache, createElement } from 'react';
import { renderToPipeableStream } from 'react-server-dom-webpack/server';
import { createServerStore, withStores } from 'rsc-state';
import { median, printTable } from '../../../scripts/bench/measure.ts';

const READS = 200_000;
const store = createServerStore({
  initial: { count: 1 },
  derive: ({ count }) => ({ double: count * 2 }),
});
const bare = cache(() => ({ count: 1, double: 2 }));

/** One real request, with no bundler. */
async function render(component: () => unknown): Promise<void> {
  const sink = new Writable({ write: (_chunk, _encoding, done) => done() });
  let failure: unknown;
  const onError = (error: unknown): void => void (failure = error);
  await finished(
    renderToPipeableStream(createElement(component as () => null), {}, { onError }).pipe(sink),
  );
  if (failure) throw failure;
  // React holds each request until a callback that it has scheduled gets its turn.
  await setImmediate();
}

// A loop for each, so that neither shares the other's inline caches.
const loops = {
  bare(sum = 0): number {
    for (let n = 0; n < READS; n++) sum += bare().double;
    return sum;
  },
  store(sum = 0): number {
    for (let n = 0; n < READS; n++) sum += store.read().double;
    return sum;
  },
};

/** Times both loops in turn inside one component, where nothing may be awaited between them. */
function compare(place: string): Record<string, string> {
  const times = { bare: [] as number[], store: [] as number[] };
  for (let round = 0; round < 41; round++) {
    for (const name of ['bare', 'store'] as const) {
      const start = performance.now();
      strictEqual(loops[name](), READS * 2);
      times[name].push(((performance.now() - start) * 1e6) / READS);
    }
  }
  return {
    where: place,
    'cache() ns': median(times.bare).toFixed(1),
    'read() ns': median(times.store).toFixed(1),
    'ratio (target 2x at most)': `${(median(times.store) / median(times.bare)).toFixed(2)}x`,
  };
}

const rows: Record<string, string>[] = [];
await render(() => void rows.push(compare('a component')));
const afterAwait = (place: string): Promise<void> =>
  render(async () => void rows.push(await Promise.resolve().then(() => compare(place))));
await afterAwait('a component, after an await');
await withStores(() => render(() => void rows.push(compare('a component inside withStores'))));
await afterAwait('a component, after an await, once withStores has run');
printTable('rsc-state: a warm read, beside a bare cache() lookup', rows);

const request = (): Promise<void> =>
  store.set({ count: Math.random() }).then(() => void store.read());
const scopes = { renders: () => render(request), withStores: () => withStores(request) };
const memory = [];
for (const [name, scope] of Object.entries(scopes)) {
  const heapAfter = async (count: number): Promise<string> => {
    for (let n = 0; n < count; n++) await scope();
    gc!();
    return (process.memoryUsage().heapUsed / 1e6).toFixed(1);
  };
  memory.push({
    scopes: name,
    'MB after 10,000': await heapAfter(1e4),
    'MB after 100,000': await heapAfter(9e4),
  });
}
printTable('rsc-state: the heap', memory);
