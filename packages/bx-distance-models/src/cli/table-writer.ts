// Has the kernel turn distances into text, which is many times quicker than building strings.
import type { Hits } from '../compute/job.ts';
import { borrowKernel } from '../kernel/instances.ts';
import { bytesAt, floatsAt, intsAt } from '../kernel/kernel.ts';
import { rounder } from '../rounding.ts';

const encoder = new TextEncoder();

/** The bytes that it gives are good only until its next call. */
export class TableWriter {
  readonly #kernel = borrowKernel();
  readonly #round: ((distance: number) => number) | undefined;

  /** A label is the text that stands for an id, with any punctuation around it. */
  constructor(labels: string[], precision: number | undefined) {
    const kernel = this.#kernel;
    for (const label of labels) {
      const bytes = encoder.encode(label);
      bytesAt(kernel, kernel.input(bytes.length), bytes.length).set(bytes);
      kernel.add_label(bytes.length);
    }
    this.#round = precision ? rounder(precision) : undefined;
  }

  /** A line for every `width` distances. The first starts with label number `first`. */
  rows(distances: Float64Array, first: number, width: number, separator: string): Uint8Array {
    this.#load(distances);
    return this.#text(this.#kernel.write_rows(first, width, separator.charCodeAt(0)));
  }

  /** Each pair's two labels and its distance. The labels of columns start at number `firstTarget`. */
  pairs({ rows, columns, distances }: Hits, firstTarget: number, json: boolean): Uint8Array {
    const kernel = this.#kernel;
    this.#load(distances);
    const labels = intsAt(kernel, kernel.text_pairs(), 2 * rows.length);
    labels.set(rows);
    for (let pair = 0; pair < rows.length; pair++) {
      labels[rows.length + pair] = firstTarget + columns[pair]!;
    }
    return this.#text(kernel.write_pairs(Number(json)));
  }

  #load(distances: Float64Array): void {
    const [kernel, round] = [this.#kernel, this.#round];
    const loaded = floatsAt(kernel, kernel.text_distances(distances.length), distances.length);
    if (!round) return loaded.set(distances);
    for (let pair = 0; pair < loaded.length; pair++) loaded[pair] = round(distances[pair]!);
  }

  #text(length: number): Uint8Array {
    return bytesAt(this.#kernel, this.#kernel.text(), length);
  }
}
