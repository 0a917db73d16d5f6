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

/** Renders a Server Component as one request, using React's own renderer and no bundler. */
export async function render(component: () => unknown): Promise<void> {
  const sink = new Writable({ write: (_chunk, _encoding, done) => done() });
  let failure: unknown;
  const onError = (error: unknown): void => void (failure = error);
  await finished(
    renderToPipeableStream(createElement(component as () => null), {}, { onError }).pipe(sink),
  );
  if (failure) throw failure;
  // React keeps each request in memory until a callback that it has scheduled has run.
  await setImmediate();
}

// Each contender has its own loop, so that they do not share V8's inline caches.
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

/** Times the two loops alternately. It is synchronous, so that both run inside one component. */
function compare(place: string): Record<string, string> {
  const times = { bare: [] as number[], store: [] as number[] };
  for (let round = 0; round < 15; round++) {
    for (const name of ['bare', 'store'] as const) {
      const start = performance.now();
      strictEqual(loops[name](), READS * 2);
      times[name].push(((performance.now() - start) * 1e6) / READS);
    }
  }
  return {
    where: place,
    'cache() ns': median(times.bare).toFixed(0),
    'read() ns': median(times.store).toFixed(0),
  };
}

export async function benchReads(): Promise<void> {
  const rows: Record<string, string>[] = [];
  await render(() => void rows.push(compare('a component')));
  await withStores(() => render(() => void rows.push(compare('a component inside withStores'))));
  printTable("rsc-state: a read() of loaded state, beside a call of React's cache()", rows);
}
