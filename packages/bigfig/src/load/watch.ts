import { statSync } from 'node:fs';
import type { BigIntStats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';

const INTERVAL_MS = 100;

const describe = ({ ino, size, mtimeNs, ctimeNs }: BigIntStats): string =>
  [ino, size, mtimeNs, ctimeNs].join();

/**
 * Returns text that changes whenever a file is edited, created, removed or reached through another
 * link.
 */
export function stampOf(paths: string[]): string {
  const stamps = paths.map((path) => {
    try {
      return describe(statSync(path, { bigint: true }));
    } catch (error) {
      return (error as NodeJS.ErrnoException).code;
    }
  });
  return stamps.join(' ');
}

/**
 * An async `stampOf`, so that a slow network mount does not block the server ten times a second.
 */
async function pollStamp(paths: string[]): Promise<string> {
  const stamps = paths.map((path) =>
    stat(path, { bigint: true }).then(describe, (error: NodeJS.ErrnoException) => error.code),
  );
  return (await Promise.all(stamps)).join(' ');
}

/**
 * Calls `onChange` when the files differ from `loaded` and have stopped changing. It waits because
 * an editor may empty a file before writing it. It polls because file events miss three cases: a
 * swapped link (as Kubernetes and many deploy tools make), a folder that is created later, and
 * network mounts.
 */
export async function watchFiles(
  paths: string[],
  loaded: string,
  signal: AbortSignal,
  onChange: () => Promise<void>,
): Promise<void> {
  let handled = loaded;
  let previous = loaded;
  while (!signal.aborted) {
    await sleep(INTERVAL_MS, undefined, { ref: false });
    const stamp = await pollStamp(paths);
    if (stamp === previous && stamp !== handled && !signal.aborted) {
      handled = stamp;
      await onChange();
    }
    previous = stamp;
  }
}
