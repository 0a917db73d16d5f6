import { getHeapStatistics } from 'node:v8';

const MEGABYTE = 2 ** 20;
/** V8's limit includes its space for new objects, where a tree does not stay. */
const YOUNG_GENERATION = 192 * MEGABYTE;
/** Bytes at the peak of a compile with a source map, measured on files that hold little else. */
const COSTS = { token: 400, compile: 4000, server: 12_000 };

export class OutOfMemory extends Error {}

/** Estimates a compile's memory while the file is parsed, because running out of it ends the process. */
export class MemoryBudget {
  #bytesLeft: number;

  constructor() {
    const limit = getHeapStatistics().heap_size_limit;
    this.#bytesLeft = 0.9 * Math.max(limit - YOUNG_GENERATION, limit / 4);
  }

  spend(what: keyof typeof COSTS): void {
    this.#bytesLeft -= COSTS[what];
    if (this.#bytesLeft < 0) throw new OutOfMemory();
  }
}
