import { errors } from '../../messages.ts';
import { hasMethods } from '../../options.ts';
import type { StorageAdapter } from '../../types.ts';
import type { Snapshot } from '../base/cell.ts';

/** Wraps any kind of adapter in the interface that loads and writes use. */
export interface Storage {
  /** Equal for two storages only if either can store the other's writes. */
  identity: unknown;
  /** Returns `known` itself if nothing has changed. With `mustAsk`, it always asks the adapter. */
  read(known: Snapshot | undefined, mustAsk: boolean): Promise<Snapshot>;
  /** Like `read`, but for a write, whose reducer might mutate the value. */
  readForWrite(known: Snapshot | undefined): Promise<Snapshot>;
  /** The snapshot's value, in a form that may be handed to the user's code. */
  open(snapshot: Snapshot): unknown;
  /** Stores the value if `expected` is still current. Returns undefined on a conflict. */
  replace(expected: Snapshot, stored: unknown): Promise<Snapshot | undefined>;
  /** Removes whatever is stored. */
  remove(): Promise<void>;
  /** Throws if the value cannot be stored. Otherwise returns a function that restores it. */
  checkpoint(stored: unknown): () => unknown;
  /** How long a write may take from its call. */
  limit: { place: string; timeout: number } | undefined;
}

export async function callDelete(adapter: StorageAdapter<unknown>): Promise<void> {
  if (!hasMethods(adapter, 'delete')) throw errors.cannotDelete();
  await adapter.delete!();
}
