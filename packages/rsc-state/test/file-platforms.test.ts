// What other platforms do to the file adapter, simulated. The repository's system tests run the real ones.
import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { fileAdapter } from 'rsc-state/file';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { tempDir } from '../../../scripts/testing/files.ts';
import { coded, counter, increment } from './support/helpers.ts';

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

function open() {
  const folder = tempDir();
  onTestFinished(folder.remove);
  const path = join(folder.path, 'state.json');
  return { path, store: counter({ adapter: fileAdapter(path) }) };
}

/** Windows fails a rename from or onto a file that a reader has open. */
function holdOpen(path, code, renames) {
  const { rename } = fs;
  vi.spyOn(fs, 'rename').mockImplementation(async (from, to) => {
    if ([from, to].includes(path) && renames-- > 0) throw Object.assign(new Error(code), { code });
    return rename(from, to);
  });
  syncBuiltinESMExports();
}

test.each(['EPERM', 'EACCES', 'EBUSY'])(
  'a write waits for a reader that causes %s',
  async (code) => {
    const { path, store } = open();
    holdOpen(path, code, 5);
    await store.update(increment);
    expect(await fileAdapter(path).read()).toEqual({ count: 1 });
  },
);

test('a file that stays open makes the write reject, and keeps its state', async () => {
  const { path, store } = open();
  await store.update(increment);
  holdOpen(path, 'EPERM', Infinity);
  await expect(store.update(increment)).rejects.toMatchObject(coded('BACKEND', 'EPERM'));
  expect(await store.get()).toEqual({ count: 1 });
});

test('a delete waits for a reader too', async () => {
  const { path, store } = open();
  await store.update(increment);
  holdOpen(path, 'EPERM', 5);
  await store.delete();
  expect(await fs.readdir(join(path, '..'))).toEqual([]);
});

test("a write works with Yarn Plug'n'Play's file handles, which cannot sync", async () => {
  const { path, store } = open();
  const handle = await fs.open(import.meta.filename);
  await handle.close();
  vi.spyOn(Object.getPrototypeOf(handle), 'sync').mockRejectedValue(new Error('Not implemented'));
  await store.update(increment);
  expect(await fileAdapter(path).read()).toEqual({ count: 1 });
});
