import { sparseAt } from '../store/sparse.ts';
import type { Sparse } from '../store/sparse.ts';
import { bytesOf } from '../store/store.ts';
import { visitHits } from './hits.ts';
import type { VisitHit } from './hits.ts';
import { bytesAt, slotOf } from './kernel.ts';
import type { Kernel } from './kernel.ts';

export interface IndexSettings {
  minOverlap: number;
  thresholds: number[];
  /**
   * For links, 0. For clusters, the number of samples, of which the columns are the last. A pair is
   * then a hit only if it joins two clusters.
   */
  members: number;
}

/** Finds the columns within a few SNPs of a row. Rows must have the reference of the columns. */
export class SnpIndex {
  readonly #kernel: Kernel;

  private constructor(kernel: Kernel) {
    this.#kernel = kernel;
  }

  /** Builds the index in short steps, so that the caller can pause. */
  static *of(
    kernel: Kernel,
    columns: Sparse,
    settings: IndexSettings,
  ): Generator<number, SnpIndex> {
    const { count, pageSize, pages } = columns;
    const rangeOf = (page: number): [number, number] => [
      page * pageSize,
      Math.min(count, (page + 1) * pageSize),
    ];
    slotOf(kernel, 0, columns.blocks).set(columns.reference);
    let address = kernel.start_index(count, bytesOf(columns) / 4, settings.minOverlap);
    for (const [page, bytes] of pages.entries()) {
      bytesAt(kernel, address, bytes.length).set(bytes);
      address += bytes.length;
      kernel.index_note(...rangeOf(page));
      yield 0;
    }
    for (const page of pages.keys()) {
      kernel.index_fill(...rangeOf(page));
      yield 0;
    }
    for (const threshold of settings.thresholds) kernel.index_level(threshold, settings.members);
    return new SnpIndex(kernel);
  }

  /** A rough count of the nanoseconds that all searches so far have taken. */
  get work(): number {
    return this.#kernel.index_work();
  }

  /** Visits a row's hits among the columns `from` up to `to`, in order. */
  search(rows: Sparse, row: number, from: number, to: number, visit: VisitHit): void {
    const kernel = this.#kernel;
    const record = sparseAt(rows, row);
    bytesAt(kernel, kernel.index_query(record.length / 4), record.length).set(record);
    const count = kernel.index_search(row, from, to);
    if (count > 0) visitHits(kernel, kernel.index_hits(), count, 0, visit);
  }
}
