import { LANES, VECTOR_BYTES } from '../store/record.ts';
import { copyRecords } from '../store/store.ts';
import type { Store } from '../store/store.ts';
import { visitHits } from './hits.ts';
import type { VisitHit } from './hits.ts';
import { bytesAt, floatsAt, intsAt } from './kernel.ts';
import type { Kernel } from './kernel.ts';

/** How pairs are measured. `metric` and `ambiguity` are numbers of src/options.ts. */
export interface Model {
  metric: number;
  /** 0 means no gamma correction. */
  gamma: number;
  minOverlap: number;
  ambiguity: number;
  maxAmbiguity: number;
}

/**
 * A tile is a range of a band's rows, compared with the current page of columns. Rows count from
 * the start of the band.
 */
export interface Tile {
  from: number;
  to: number;
  /** The page's first column, and its number of columns. */
  column: number;
  width: number;
  /** Row `r` has no pairs before column `r + diagonal` of the page. */
  diagonal: number;
}

/**
 * Compares a band of rows with one page of columns at a time. The arrays that it returns are valid
 * until the next call.
 */
export class Sweep {
  readonly #kernel: Kernel;
  readonly #height: number;

  /**
   * `levels` is the number of thresholds. A pair is a hit if it meets the conditions of any level.
   */
  constructor(kernel: Kernel, model: Model, rows: Store, from: number, to: number, levels: number) {
    const { metric, gamma, minOverlap, ambiguity, maxAmbiguity } = model;
    const height = to - from;
    this.#kernel = kernel;
    this.#height = height;
    const address = kernel.start_band(
      height,
      rows.size / VECTOR_BYTES,
      Number(rows.kind === 'alleles'),
      levels,
      metric,
      gamma,
      minOverlap,
      ambiguity,
      maxAmbiguity,
    );
    copyRecords(rows, from, bytesAt(kernel, address, height * rows.size));
  }

  turnPage(columns: Store, from: number, width: number): void {
    const kernel = this.#kernel;
    copyRecords(columns, from, bytesAt(kernel, kernel.page(width), width * columns.size));
    kernel.turn_page();
  }

  /** For each row, the largest distance that is a hit. */
  thresholds(level = 0): Float64Array {
    return floatsAt(this.#kernel, this.#kernel.thresholds(level), this.#height);
  }

  /**
   * A row and a column in the same group never count as a hit. At first, no two are in the same
   * group.
   */
  rowGroups(level = 0): Int32Array {
    return intsAt(this.#kernel, this.#kernel.row_groups(level), this.#height);
  }

  columnGroups(level = 0): Int32Array {
    return intsAt(this.#kernel, this.#kernel.column_groups(level), LANES);
  }

  /** A line of `LANES` distances for each of the tile's rows. */
  measure({ from, to, diagonal }: Tile): Float64Array {
    return floatsAt(this.#kernel, this.#kernel.measure(from, to, diagonal), (to - from) * LANES);
  }

  /** Visits the tile's hits, in order. */
  search({ from, to, diagonal, column }: Tile, visit: VisitHit): void {
    const count = this.#kernel.search(from, to, diagonal);
    if (count > 0) visitHits(this.#kernel, this.#kernel.hits(), count, column, visit);
  }
}
