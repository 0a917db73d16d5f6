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
  /** The column to put at each position of the index. */
  order: Uint32Array;
}

/** Finds the columns within a few SNPs of a row. Rows must have the reference of the columns. */
export class SnpIndex {
  readonly #kernel: Kernel;
  readonly #columns: Sparse;
  readonly #order: Uint32Array;

  private constructor(kernel: Kernel, columns: Sparse, order: Uint32Array) {
    this.#kernel = kernel;
    this.#columns = columns;
    this.#order = order;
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
    for (const page of pages.keys()) {
      for (const column of settings.order.subarray(...rangeOf(page))) {
        const record = sparseAt(columns, column);
        bytesAt(kernel, address, record.length).set(record);
        address += record.length;
      }
      kernel.index_note(...rangeOf(page));
      yield 0;
    }
    for (const page of pages.keys()) {
      kernel.index_fill(...rangeOf(page));
      yield 0;
    }
    for (const threshold of settings.thresholds) kernel.index_level(threshold, settings.members);
    return new SnpIndex(kernel, columns, settings.order);
  }

  /** A rough count of the nanoseconds that all searches so far have taken. */
  get work(): number {
    return this.#kernel.index_work();
  }

  /**
   * Visits a row's hits among the positions from `from` up to `to`, in order. A hit's column is its
   * position in the index.
   */
  search(rows: Sparse, row: number, from: number, to: number, visit: VisitHit): void {
    this.#search(sparseAt(rows, row), row, from, to, visit);
  }

  /**
   * Searches the earlier positions for the sample at this position. A hit has the original numbers
   * of both samples.
   */
  searchEarlier(position: number, visit: VisitHit): void {
    const order = this.#order;
    this.#search(
      sparseAt(this.#columns, order[position]!),
      position,
      0,
      position,
      (row, column, distance) => visit(order[row]!, order[column]!, distance),
    );
  }

  #search(record: Uint8Array, row: number, from: number, to: number, visit: VisitHit): void {
    const kernel = this.#kernel;
    bytesAt(kernel, kernel.index_query(record.length / 4), record.length).set(record);
    const count = kernel.index_search(row, from, to);
    if (count > 0) visitHits(kernel, kernel.index_hits(), count, 0, visit);
  }
}
