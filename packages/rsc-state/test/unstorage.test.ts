import { unstorageAdapter } from 'rsc-state/unstorage';
import { createStorage } from 'unstorage';
import fsLite from 'unstorage/drivers/fs-lite';
import memory from 'unstorage/drivers/memory';
import { describe, onTestFinished } from 'vitest';
import { tempDir } from '../../../scripts/testing/files.ts';
import { testAdapter } from './contract.ts';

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
});
