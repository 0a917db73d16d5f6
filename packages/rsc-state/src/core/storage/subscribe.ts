import type { StorageAdapter } from '../../types.ts';
import { isThenable } from '../../values/kind.ts';
import type { Cell } from '../base/cell.ts';
import type { Config } from '../base/config.ts';
import { report } from '../base/report.ts';
import { load } from './load.ts';
import type { Storage } from './storage.ts';

/**
 * Returns a function that subscribes to the adapter's changes, unless it already has. Nothing waits
 * for the subscription. A failure goes to `onError`, and the next call tries again.
 */
export function createSubscriber<T>(
  config: Config<T>,
  adapter: StorageAdapter<unknown>,
  storage: Storage,
  getCell: () => Cell<T>,
): () => void {
  const onError = (error: unknown): void => report(config, error, 'subscribe', getCell().state);
  const reload = (): void => void load(config, getCell(), storage).catch(onError);

  async function subscribe(cell: Cell<T>): Promise<void> {
    cell.subscription = 'started';
    try {
      const result = adapter.subscribe!(reload, onError);
      if (!isThenable(result)) return;
      await result;
      // Reload, because changes made while subscribing sent no notification.
      reload();
    } catch (error) {
      onError(error);
      cell.subscription = 'none';
    }
  }

  return () => {
    const cell = getCell();
    if (adapter.subscribe && cell.subscription === 'none') void subscribe(cell);
  };
}
