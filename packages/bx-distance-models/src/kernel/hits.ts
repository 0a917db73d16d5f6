import { floatsAt } from './kernel.ts';
import type { Kernel } from './kernel.ts';

/** Pairs and their distances, in order. */
export interface Hits {
  rows: Uint32Array;
  columns: Uint32Array;
  distances: Float64Array;
}

/** Receives one hit. It must not call the kernel, which could move the array of hits. */
export type VisitHit = (row: number, column: number, distance: number) => void;

/** Reads an array of the kernel's `Hit`. */
export function visitHits(
  kernel: Kernel,
  address: number,
  count: number,
  firstColumn: number,
  visit: VisitHit,
): void {
  const floats = floatsAt(kernel, address, 2 * count);
  const words = new Uint32Array(floats.buffer, floats.byteOffset, 4 * count);
  for (let hit = 0; hit < count; hit++) {
    visit(words[4 * hit]!, firstColumn + words[4 * hit + 1]!, floats[2 * hit + 1]!);
  }
}
