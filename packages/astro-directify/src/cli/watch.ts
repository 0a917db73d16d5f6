import { readdirSync, statSync, watch } from 'node:fs';
import { join } from 'node:path';
import { isOutsideSource } from '../project/files.ts';

const SOURCE = /\.(astro|mdx|vue|svelte|json|[cm]?[jt]sx?)$/;

/** An editor's save may be several events. */
const SETTLE_MS = 100;

/** Calls `onChange` with the source files that have changed, appeared or gone. Calls never overlap. */
export function watchSource(root: string, onChange: (paths: string[]) => Promise<unknown>): void {
  const changed = new Set<string>();
  const watched = new Set<string>();
  let queue: Promise<unknown> = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;

  function flush(): void {
    const paths = [...changed];
    changed.clear();
    queue = queue.then(() => onChange(paths));
  }

  function notice(path: string): void {
    if (!SOURCE.test(path)) return;
    changed.add(path);
    clearTimeout(timer);
    timer = setTimeout(flush, SETTLE_MS);
  }

  // One recursive watch of the root would take in node_modules.
  function watchFolders(): void {
    for (const name of readdirSync(root)) {
      const folder = join(root, name);
      if (
        isOutsideSource(name) ||
        watched.has(name) ||
        !statSync(folder, { throwIfNoEntry: false })?.isDirectory()
      ) {
        continue;
      }
      watched.add(name);
      watch(folder, { recursive: true }, (_, file) => notice(join(folder, file ?? ''))).on(
        'error',
        () => watched.delete(name),
      );
    }
  }

  watchFolders();
  watch(root, (_, file) => {
    watchFolders();
    notice(join(root, file ?? ''));
  });
}
