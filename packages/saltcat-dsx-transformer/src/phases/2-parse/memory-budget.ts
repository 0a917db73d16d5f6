import { getHeapStatistics } from 'node:v8';

const MEGABYTE = 2 ** 20;
/**
 * V8's heap limit includes its space for new objects. A syntax tree does not stay there, so that
 * space is subtracted.
 */
const YOUNG_GENERATION = 192 * MEGABYTE;
/**
 * The peak bytes that each item costs in a compile with a source map, measured on files that
 * contain little else.
 */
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
