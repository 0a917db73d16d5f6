import type { Snapshot } from '../base/cell.ts';

/** An adapter, in the one form that loads and writes use. */
export interface Storage {
  /** Gives `known` itself if it is sure that nothing has changed. */
  read(known: Snapshot | undefined): Promise<Snapshot>;
  /** The same for a write, whose reducer might mutate what it is given. */
  readForWrite(known: Snapshot | undefined): Promise<Snapshot>;
  /** The snapshot's value, in a form that may be handed to the user's code. */
  open(snapshot: Snapshot): unknown;
  /** Stores the value if `expected` is still current. Gives undefined on a conflict. */
  replace(expected: Snapshot, stored: unknown): Promise<Snapshot | undefined>;
  /** Throws if the value cannot be stored. Otherwise gives a function that restores it. */
  checkpoint(stored: unknown): () => unknown;
  /** How long a write may take from its call. */
  limit: { place: string; timeout: number } | undefined;
}
