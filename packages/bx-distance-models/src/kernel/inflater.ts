import { damagedGzip } from '../messages.ts';
import { bytesAt, writeInput } from './kernel.ts';
import type { Kernel } from './kernel.ts';

/** Browsers have no synchronous inflate, and theirs stops after the first member of a gzip file. */
export class Inflater {
  readonly #kernel: Kernel;

  constructor(kernel: Kernel) {
    this.#kernel = kernel;
  }

  /** The bytes that the next chunk of gzip holds. An empty chunk ends the file. */
  inflate(chunk: Uint8Array): Uint8Array {
    const kernel = this.#kernel;
    writeInput(kernel, chunk);
    const size = kernel.inflate(chunk.length);
    if (size < 0) throw damagedGzip();
    // A copy, because a later stage may use the same kernel, and move its memory.
    return bytesAt(kernel, kernel.inflated(), size).slice();
  }
}
