// Lower bounds on d(i, j) - u(j), which let neighbour joining skip nearly all of its matrix.
//
// Clausen's dynamic neighbour joining (2023) keeps a bound for each row. It relies on the triangle
// inequality, which does not hold for distances with missing data. A bound here is the smallest
// value that was seen, minus the most that any u can have risen since. That is valid for any
// distances. Reading memory takes most of the time, so there is a bound for each stretch of a row
// as well as for the whole row.
import type { Triangle } from './triangle.ts';

const STRETCH = 256;

export class Bounds {
  readonly #matrix: Triangle;
  readonly #divergences: Float64Array;
  readonly #width: number;
  /**
   * Subtract `rise` from these to get the bounds of the rows, and of the stretches, column by
   * column.
   */
  readonly rows: Float64Array;
  readonly #stretches: Float64Array;
  /** The sum, over the joins so far, of the greatest rise in any u. */
  rise = 0;

  /** For a matrix with no empty slot. Nothing is known of a row until it is searched. */
  constructor(matrix: Triangle, divergences: Float64Array) {
    const width = matrix.slots.length;
    this.#matrix = matrix;
    this.#divergences = divergences;
    this.#width = width;
    this.rows = new Float64Array(width).fill(-Infinity);
    this.#stretches = new Float64Array(width * Math.ceil(width / STRETCH)).fill(-Infinity);
  }

  /**
   * Returns the row's smallest value if that is at most `limit`, and otherwise some value above
   * `limit`.
   */
  search(slot: number, limit: number): number {
    const [stretches, width, rise] = [this.#stretches, this.#width, this.rise];
    let least = Infinity;
    let floor = Infinity;
    for (let stretch = Math.floor((slot + 1) / STRETCH); stretch * STRETCH < width; stretch++) {
      const at = stretch * width + slot;
      if (stretches[at]! - rise <= Math.min(limit, least)) {
        const found = this.#leastOf(slot, stretch);
        stretches[at] = found + rise;
        if (found < least) least = found;
      }
      if (stretches[at]! < floor) floor = stretches[at]!;
    }
    this.rows[slot] = floor;
    return least;
  }

  /** The first column at which the row's value is at most `limit`. There must be one. */
  firstWithin(slot: number, limit: number): number {
    const { distances } = this.#matrix;
    const origin = this.#matrix.originOf(slot);
    for (let column = slot + 1; ; column++) {
      const stretch = Math.floor(column / STRETCH);
      // The sum is rounded as it was in `search`.
      if (this.#stretches[stretch * this.#width + slot]! > limit + this.rise) {
        column = (stretch + 1) * STRETCH - 1;
      } else if (distances[origin + column]! - this.#divergences[column]! <= limit) {
        return column;
      }
    }
  }

  /**
   * Updates the bounds for a new node in this slot. Its distances must be in `line` and in the
   * matrix.
   */
  admit(slot: number, line: Float64Array): void {
    const [{ slots }, rows, stretches] = [this.#matrix, this.rows, this.#stretches];
    const first = Math.floor(slot / STRETCH) * this.#width;
    const offset = this.rise - this.#divergences[slot]!;
    for (let index = 0; slots[index]! < slot; index++) {
      const row = slots[index]!;
      const value = line[row]! + offset;
      if (value < stretches[first + row]!) stretches[first + row] = value;
      if (value < rows[row]!) rows[row] = value;
    }
    for (let at = slot; at < stretches.length; at += this.#width) stretches[at] = -Infinity;
    this.search(slot, Infinity);
  }

  #leastOf(slot: number, stretch: number): number {
    const { distances } = this.#matrix;
    const divergences = this.#divergences;
    const origin = this.#matrix.originOf(slot);
    const to = Math.min(this.#width, (stretch + 1) * STRETCH);
    let least = Infinity;
    for (let column = Math.max(slot + 1, stretch * STRETCH); column < to; column++) {
      const value = distances[origin + column]! - divergences[column]!;
      if (value < least) least = value;
    }
    return least;
  }
}
