import { statSync } from 'node:fs';
import { join } from 'node:path';
import { printTable, race } from '../../../scripts/bench/measure.ts';
import { tempDir } from '../../../scripts/testing/files.ts';
import { RELEASED, currentDist, importFrom } from './released.ts';

const products = Array.from({ length: 6000 }, (_, id) => ({
  id,
  name: `Product ${id}`,
  price: id / 4,
  tags: ['new', 'sale'],
}));

async function open(dist: string, path: string) {
  const { createServerStore } = await importFrom(dist, 'index');
  const { fileAdapter } = await importFrom(dist, 'file');
  const store = createServerStore({
    storage: 'persistent',
    initial: {},
    adapter: fileAdapter(path),
  });
  await store.set({ products });
  return store;
}

export async function benchLargeState(releasedDist: string): Promise<void> {
  using folder = tempDir();
  const before = await open(releasedDist, join(folder.path, 'before'));
  const now = await open(currentDist, join(folder.path, 'now'));
  const operations = {
    'get() of unchanged state': (store) => store.get(),
    '25 queued writes': (store) =>
      Promise.all(Array.from({ length: 25 }, (_, n) => store.patch({ n }))),
  };
  const rows = [];
  for (const [operation, run] of Object.entries(operations)) {
    const times = await race(
      { before: () => run(before), now: () => run(now) },
      { rounds: 5, warmup: 2 },
    );
    rows.push({
      operation,
      [`${RELEASED} ms`]: times.before.toFixed(1),
      'now ms': times.now.toFixed(1),
    });
  }
  const size = Math.round(statSync(join(folder.path, 'now')).size / 1000);
  printTable(`rsc-state: a file of ${size} kB`, rows);
}
