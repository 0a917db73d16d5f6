import { unstorageAdapter } from 'rsc-state/unstorage';
import { createStorage } from 'unstorage';
import fsLite from 'unstorage/drivers/fs-lite';
import memory from 'unstorage/drivers/memory';
import { describe, expect, onTestFinished, test } from 'vitest';
import { tempDir } from '../../../scripts/testing/files.ts';
import { testAdapter } from './support/contract.ts';
import { counter, increment } from './support/helpers.ts';

const drivers = {
  memory,
  'a driver with no raw methods': () => ({
    ...memory(),
    getItemRaw: undefined,
    setItemRaw: undefined,
  }),
  files() {
    const folder = tempDir();
    onTestFinished(folder.remove);
    return fsLite({ base: folder.path });
  },
};

describe.each(Object.keys(drivers))('on %s', (name) => {
  const open = () => {
    const storage = createStorage({ driver: drivers[name]() });
    return {
      adapter: unstorageAdapter(storage, 'state'),
      getText: async () => String(await storage.getItemRaw('state')),
      setText: (text) => storage.setItem('state', text),
    };
  };
  testAdapter(open, { atomic: false });

  test('two copies of a store lose no write', async () => {
    const storage = createStorage({ driver: drivers[name]() });
    const stores = [1, 2].map(() => counter({ adapter: unstorageAdapter(storage, 'state') }));
    for (let round = 0; round < 5; round++) {
      await Promise.all([...stores, ...stores].map((store) => store.update(increment)));
    }
    for (const store of stores) expect(await store.get()).toEqual({ count: 20 });
  });
});
