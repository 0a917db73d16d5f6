import type { Tile } from '../kernel/sweep.ts';
import type { BandResult } from './job.ts';

/** Has the kernel compute a band's tiles, and keeps what its kind of job needs of them. */
export interface Collector {
  /** How many of the band's rows are still wanted. */
  height(): number;
  take(tile: Tile): void;
  finish(): BandResult;
}
