// Formats distances in the kernel, which is many times faster than building JavaScript strings.
import { shareKernel } from './instances.ts';
import { bytesAt, floatsAt, intsAt, writeInput } from './kernel.ts';
import type { Hits } from './hits.ts';
import { rounder } from '../rounding.ts';

/** Few enough that their text is still in the cache when the system copies it to the file. */
const PIECE_CELLS = 1 << 14;

const encoder = new TextEncoder();

/** The bytes that it returns are valid only until the next call into the kernel. */
export class TableWriter {
  readonly #kernel = shareKernel();
  readonly #round: ((distance: number) => number) | undefined;

  /** A label is an id as it appears in the output, with any quotes and separators. */
  constructor(labels: string[], precision: number | undefined) {
    const kernel = this.#kernel;
    kernel.start_text();
    for (const label of labels) {
      const bytes = encoder.encode(label);
      writeInput(kernel, bytes);
      kernel.add_label(bytes.length);
    }
    this.#round = precision === undefined ? undefined : rounder(precision);
  }

  /** Where to put the distances for `rows`. */
  cells(count: number): Float64Array {
    return floatsAt(this.#kernel, this.#kernel.text_distances(count), count);
  }

  /**
   * Yields one line for every `width` cells, in pieces. The first line starts with label number
   * `first`.
   */
  *rows(
    cells: Float64Array,
    first: number,
    width: number,
    separator: string,
  ): Generator<Uint8Array> {
    this.#roundAll(cells);
    const count = cells.length / width;
    const step = Math.ceil(PIECE_CELLS / width);
    const byte = separator.charCodeAt(0);
    for (let from = 0; from < count; from += step) {
      const to = Math.min(from + step, count);
      yield this.#text(this.#kernel.write_rows(from, to, first + from, width, byte));
    }
  }

  /** Each pair's two labels and its distance. The labels of columns start at number `firstTarget`. */
  pairs({ rows, columns, distances }: Hits, firstTarget: number, json: boolean): Uint8Array {
    const kernel = this.#kernel;
    const cells = this.cells(distances.length);
    cells.set(distances);
    this.#roundAll(cells);
    const labels = intsAt(kernel, kernel.text_pairs(), 2 * rows.length);
    labels.set(rows);
    for (let pair = 0; pair < rows.length; pair++) {
      labels[rows.length + pair] = firstTarget + columns[pair]!;
    }
    return this.#text(kernel.write_pairs(Number(json)));
  }

  #roundAll(cells: Float64Array): void {
    const round = this.#round;
    if (round) for (let cell = 0; cell < cells.length; cell++) cells[cell] = round(cells[cell]!);
  }

  #text(length: number): Uint8Array {
    return bytesAt(this.#kernel, this.#kernel.text(), length);
  }
}
