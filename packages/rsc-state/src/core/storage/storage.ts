import { errors } from '../../messages.ts';
import { hasMethods } from '../../options.ts';
import type { StorageAdapter } from '../../types.ts';
import type { Snapshot } from '../base/cell.ts';

/** Wraps any kind of adapter in the interface that loads and writes use. */
export interface Storage {
  /** Equal for two storages only if either can store the other's writes. */
  identity: unknown;
  /**
   * Returns `known` itself if nothing has changed. With `skipMemory`, it always calls the adapter.
   */
  read(known: Snapshot | undefined, skipMemory: boolean): Promise<Snapshot>;
  /** Like `read`, but for a write, whose reducer might mutate the value. */
  readForWrite(known: Snapshot | undefined): Promise<Snapshot>;
  /** Returns the snapshot's value, copied if the app's code must not mutate the original. */
  open(snapshot: Snapshot): unknown;
  /** Stores the value if `expected` is still current. Returns undefined on a conflict. */
  replace(expected: Snapshot, stored: unknown): Promise<Snapshot | undefined>;
  /** Removes whatever is stored. */
  remove(): Promise<void>;
  /** Throws if the value cannot be stored. Otherwise returns a function that restores it. */
  checkpoint(stored: unknown): () => unknown;
  /** The timeout of a write, counted from its call, and the place to name in the error. */
  limit: { place: string; timeout: number } | undefined;
}

export async function callDelete(adapter: StorageAdapter<unknown>): Promise<void> {
  if (!hasMethods(adapter, 'delete')) throw errors.cannotDelete();
  await adapter.delete!();
}
