import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createServerStore } from 'rsc-state';
import { fileAdapter } from 'rsc-state/file';
import { expect, test } from 'vitest';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { stored } from './state.ts';

// Commit 7e2a984 wrote samples/, in stored format 1. Commit a0acb9a wrote samples/expires/, with a
// ttl of 99 years. They must never be written again.
test.each(Object.keys(stored).flatMap((name) => [name, `expires/${name}`]))(
  'released state opens whole, and takes a write: %s',
  async (name) => {
    using folder = tempDir();
    const path = join(folder.path, 'state.json');
    cpSync(join(import.meta.dirname, `samples/${name}.json`), path);
    const { options, state } = stored[basename(name)];
    const open = () =>
      createServerStore({
        ...options,
        storage: 'persistent',
        initial: 'unread',
        adapter: fileAdapter(path),
      });

    expect(await open().get()).toStrictEqual(state);
    await open().update((old) => ({ old }));
    expect(await open().get()).toStrictEqual({ old: state });
  },
);

test('released state whose ttl has passed reads as nothing', async () => {
  const adapter = fileAdapter(new URL('samples/expires/expired.json', import.meta.url));
  expect(await adapter.read()).toBeNull();
});
