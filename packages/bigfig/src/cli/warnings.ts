import { setImmediate as nextTurn } from 'node:timers/promises';

/**
 * Starts to listen for bigfig's warnings, which are still printed. Returns a function that says
 * whether there has been one. Warnings from Node or from a schema module do not count.
 */
export function listenForWarnings(): () => Promise<boolean> {
  let hasWarned = false;
  function note(message: unknown): void {
    if (typeof message === 'string' && message.startsWith('bigfig: ')) hasWarned = true;
  }
  // The loader emits process warnings. The core also runs in browsers, so it calls `console.warn`.
  process.on('warning', ({ message }) => note(message));
  const print = console.warn;
  console.warn = (...args: unknown[]) => {
    note(args[0]);
    print(...args);
  };
  return async () => {
    // Node delivers a process warning on a later tick.
    await nextTurn();
    return hasWarned;
  };
}
