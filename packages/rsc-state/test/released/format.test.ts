import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { createServerStore } from 'rsc-state';
import { fileAdapter } from 'rsc-state/file';
import { expect, test } from 'vitest';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { stored } from './state.ts';

// Commit 7e2a984 wrote the samples, in stored format 1. They must never be written again.
test.each(Object.keys(stored))(
  'released state opens whole, and takes a write: %s',
  async (name) => {
    using folder = tempDir();
    const path = join(folder.path, 'state.json');
    cpSync(join(import.meta.dirname, `samples/${name}.json`), path);
    const { options, state } = stored[name];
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
