import { HEADER_BYTES, VECTOR_BYTES, blocksFor } from '../store/record.ts';
import { bytesAt, intsAt, writeInput } from './kernel.ts';
import type { Kernel } from './kernel.ts';

/**
 * Special values for a column's locus. The kernel skips an `IGNORED` column, and passes every cell
 * of a `REPORTED` column to `ReadCell`.
 */
export const [IGNORED, REPORTED] = [-1, -2];

/** Returns the allele number of a cell's text. It must not call the kernel. */
export type ReadCell = (column: number, text: Uint8Array) => number;

/** Turns the lines of an allele table, or allele numbers, into records. See crate/src/alleles. */
export class ProfilePacker {
  readonly #kernel: Kernel;
  readonly #loci: number;
  readonly #columns: readonly number[];

  /** `columns` has each column's locus. */
  constructor(kernel: Kernel, loci: number, columns: readonly number[] = []) {
    this.#kernel = kernel;
    this.#loci = loci;
    this.#columns = columns;
    intsAt(kernel, kernel.start_cells(columns.length, loci), columns.length).set(columns);
  }

  /**
   * Reads a line, and returns its number of cells. It calls `read` only for a text that is new at
   * its locus, for the cells of `REPORTED` columns, and for cells after the last column.
   */
  readLine(line: Uint8Array, separator: string, read: ReadCell): number {
    const kernel = this.#kernel;
    writeInput(kernel, line);
    const cells = kernel.read_cells(line.length, separator.charCodeAt(0));
    const unknown = intsAt(kernel, kernel.unknown_cells(), 3 * kernel.unknown_cell_count()).slice();
    for (let at = 0; at < unknown.length; at += 3) {
      const [column, start, end] = [unknown[at]!, unknown[at + 1]!, unknown[at + 2]!];
      const number = read(column, line.subarray(start, end));
      const locus = this.#columns[column] ?? IGNORED;
      if (locus >= 0) kernel.learn_cell(start, end, locus, number);
    }
    return cells;
  }

  /** Returns the record of these allele numbers, or by default of the last line that was read. */
  pack(numbers?: Int32Array): Uint8Array {
    const kernel = this.#kernel;
    if (numbers) intsAt(kernel, kernel.allele_numbers(), this.#loci).set(numbers);
    const address = kernel.pack_profile();
    const [, planes] = intsAt(kernel, address, 2);
    return bytesAt(
      kernel,
      address,
      HEADER_BYTES + VECTOR_BYTES * planes! * blocksFor(this.#loci),
    ).slice();
  }
}
