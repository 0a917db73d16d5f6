import { fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import type { Entry, Settings } from './compile.ts';

/** The work is over before V8's top compiler would pay, and its helper threads would take Astro's core. */
const FLAGS = ['--max-opt=2', '--single-threaded'];

/**
 * Astro starts up on little more than one core, for about as long as it takes to rewrite a large
 * site. This rewrites a folder's files meanwhile, in a process, since a thread cannot have V8 flags
 * of its own. Nothing waits for it: what it has not reached, or has failed on, the build does itself.
 */
export function takeHeadStart(
  folder: string,
  settings: Settings,
  take: (entries: Entry[]) => void,
): void {
  if (availableParallelism() < 2) return;
  try {
    const child = fork(new URL('ahead.js', import.meta.url), [folder, JSON.stringify(settings)], {
      execArgv: FLAGS,
      // These may ask for a debugger or a loader, which are meant for Astro.
      env: { ...process.env, NODE_OPTIONS: '' },
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    child.on('error', () => {}).on('message', take);
    child.unref();
    child.channel?.unref();
  } catch {
    // A sandbox may allow no processes.
  }
}
