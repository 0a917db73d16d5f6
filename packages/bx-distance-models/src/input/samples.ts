import type { Doubt } from '../messages.ts';
import type { Store } from '../store/store.ts';

/** What reading or aligning noticed about a sequence. */
export type Flag = 'dots' | 'protein' | 'unused bases';

export interface Sequences {
  ids: string[];
  /** The length of the longest. */
  sites: number;
  truncate: boolean;
  store: Store;
  flags: { id: string; flag: Flag }[];
  /** The ids of those that were left out because they could not be aligned. */
  unplaced: string[];
  /** Doubts about the filters that made these sequences. */
  doubts: Doubt[];
  /** Once sites have been left out, the position in the input of each that is left. */
  positions?: Uint32Array;
  /** Set by `hasOnlyVariableSites`. */
  onlyVariable?: boolean;
}
