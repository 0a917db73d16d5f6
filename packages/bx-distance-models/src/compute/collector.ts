import { floatsAt } from '../kernel/kernel.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { BandResult } from './job.ts';

/** Some rows, counted from the band's first, against the page that the kernel holds. */
export interface Tile {
  from: number;
  to: number;
  /** The page's first column, and its number of columns. */
  column: number;
  width: number;
  /** Row `r` has no pairs before column `r + diagonal` of the page. */
  diagonal: number;
}

/** Has the kernel compute a band's tiles, and keeps what its kind of job needs of them. */
export interface Collector {
  /** How many of the band's rows are still wanted. */
  height(): number;
  take(tile: Tile): void;
  finish(): BandResult;
}

/** Visits the tile's pairs that are within their row's threshold. `visit` must not call the kernel. */
export function search(
  kernel: Kernel,
  tile: Tile,
  visit: (row: number, column: number, distance: number) => void,
): void {
  const count = kernel.search(tile.from, tile.to, tile.diagonal);
  if (count === 0) return;
  const floats = floatsAt(kernel, kernel.hits(), 2 * count);
  const words = new Uint32Array(floats.buffer, floats.byteOffset, 4 * count);
  for (let hit = 0; hit < count; hit++) {
    visit(words[4 * hit]!, tile.column + words[4 * hit + 1]!, floats[2 * hit + 1]!);
  }
}
