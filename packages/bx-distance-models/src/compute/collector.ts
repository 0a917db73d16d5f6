import type { Tile } from '../kernel/sweep.ts';
import type { BandResult } from './job.ts';

/** Makes the kernel compute a band's tiles, and keeps the results that its kind of job needs. */
export interface Collector {
  /** How many of the band's rows are still wanted. */
  height(): number;
  take(tile: Tile): void;
  finish(): BandResult;
}
