import { watch } from 'chokidar';
import { messages } from '../messages.ts';
import { isDependency, isOutsideSource, relativePath } from '../project/files.ts';

const SOURCE = /\.(astro|mdx|vue|svelte|json|[cm]?[jt]sx?)$/;
/** One save in an editor can cause several events, so wait this long for the last of them. */
const SETTLE_MS = 100;

/**
 * Calls `onChange` with the source files that were changed, added or deleted. A call starts only
 * after the previous one has finished. Resolves once every folder is being watched.
 */
export function watchSource(
  root: string,
  onChange: (paths: string[]) => Promise<unknown>,
): Promise<void> {
  const changed = new Set<string>();
  let queue: Promise<unknown> = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;

  function flush(): void {
    const paths = [...changed];
    changed.clear();
    queue = queue.then(() => onChange(paths));
  }

  function isIgnored(path: string): boolean {
    const name = relativePath(root, path);
    return isDependency(name) || isOutsideSource(name.split('/')[0]!);
  }

  const watcher = watch(root, { ignored: isIgnored, ignoreInitial: true });
  watcher.on('error', (error) => console.error(messages.cannotWatch(String(error))));
  watcher.on('all', (_event, path) => {
    if (!SOURCE.test(path)) return;
    changed.add(path);
    clearTimeout(timer);
    timer = setTimeout(flush, SETTLE_MS);
  });
  return new Promise((resolve) => watcher.once('ready', resolve));
}
