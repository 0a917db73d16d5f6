import type { Tile } from '../kernel/sweep.ts';
import type { BandResult } from './job.ts';

/** Runs the kernel on each tile of a band, and keeps the results that one kind of job needs. */
export interface Collector {
  /** How many of the band's rows are still wanted. */
  height(): number;
  take(tile: Tile): void;
  finish(): BandResult;
}
