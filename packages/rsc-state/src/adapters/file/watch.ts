import { watch, watchFile } from 'node:fs';
import type { FSWatcher } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { basename, dirname } from 'node:path';

const POLL_MS = 500;

/** Calls `listener` after each change to a file, without keeping the process alive. */
export async function watchPath(
  path: string,
  listener: () => void,
  onError: (cause: unknown) => void,
): Promise<void> {
  let watcher: FSWatcher | undefined;

  // Watch the folder, because each write replaces the file with a new one.
  function watchFolder(): void {
    watcher?.close();
    watcher = watch(dirname(path), { persistent: false }, (_, name) => {
      if (!name || name === basename(path)) listener();
    }).on('error', onError);
  }

  await mkdir(dirname(path), { recursive: true });
  watchFolder();

  // A watcher silently stops if its folder is removed. Polling notices when the file comes back.
  watchFile(path, { persistent: false, interval: POLL_MS }, (now) => {
    try {
      if (now.isFile()) watchFolder();
    } catch (error) {
      onError(error);
    }
    listener();
  });
}
