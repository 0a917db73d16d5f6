// Reads the allele tables of chewBBACA, GrapeTree and ReporTree, as people save them.
import { memoryBudget } from '../host.ts';
import { cutId } from '../input/builder.ts';
import type { BuildOptions } from '../input/builder.ts';
import { splitByteLines } from '../input/byte-lines.ts';
import { sniff } from '../input/decode.ts';
import type { Reader } from '../input/read.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { IGNORED, ProfilePacker, REPORTED } from '../kernel/profile-packer.ts';
import { MAX_LOCI, MAX_SEQUENCES } from '../limits.ts';
import {
  ALLELE_PROBLEMS,
  ROW_PROBLEMS,
  clustersAsInput,
  distancesForAlleles,
  duplicateId,
  emptyInput,
  invalidTable,
  tooManySequences,
} from '../messages.ts';
import { unguard } from '../tables/cells.ts';
import { isEmptyRow, splitCells, toRaw } from '../tables/lines.ts';
import { alleleOf, isIdColumn, isTypeColumn, locusKey } from './cells.ts';
import { SchemeBuilder } from './scheme.ts';
import { HeaderFinder, TABLE_HEAD_BYTES, tableKindOf } from './table-kind.ts';

export interface TableOptions extends Pick<BuildOptions, 'id' | 'skip'> {
  /** Skips the check that the table is not a distance matrix or a list of clusters. */
  input?: 'alleles';
}

/**
 * Returns the loci, and the locus of each column. A column with no name must be empty, so the
 * kernel reports its cells for checking.
 */
function lociOfColumns(header: string[], line: number): { loci: string[]; columns: number[] } {
  const loci: string[] = [];
  const seen = new Set<string>();
  const names = header.slice(1);
  const isProfile = names.every((name) => alleleOf(name) !== undefined);
  if (names.length > 0 && isProfile && names.some((name, index) => name !== `${index + 1}`)) {
    throw invalidTable(line, ALLELE_PROBLEMS.noHeader);
  }
  const columns = names.map((name) => {
    if (name === '') return REPORTED;
    if (isTypeColumn(name)) return IGNORED;
    if (isIdColumn(name)) throw invalidTable(line, ALLELE_PROBLEMS.idsNotFirst(name));
    if (seen.has(locusKey(name))) throw invalidTable(line, ROW_PROBLEMS.repeatedId(name));
    seen.add(locusKey(name));
    return loci.push(name) - 1;
  });
  if (loci.length === 0) throw invalidTable(line, ALLELE_PROBLEMS.noLoci);
  if (loci.length > MAX_LOCI) throw invalidTable(line, ALLELE_PROBLEMS.tooManyLoci(MAX_LOCI));
  return { loci, columns: [REPORTED, ...columns] };
}

/** Reads the rows under a header. */
class Rows {
  readonly ids: string[] = [];
  readonly records: Uint8Array[] = [];
  readonly builder: SchemeBuilder;
  readonly #header: string[];
  readonly #separator: string;
  readonly #columns: number[];
  readonly #packer: ProfilePacker;
  readonly #options: TableOptions;
  /** The record number of each id, for the error about a duplicate. */
  readonly #seen = new Map<string, number>();
  #bytes = 0;

  constructor(
    kernel: Kernel,
    header: string[],
    separator: string,
    line: number,
    options: TableOptions,
  ) {
    const { loci, columns } = lociOfColumns(header, line);
    this.builder = new SchemeBuilder(loci);
    this.#header = header;
    this.#separator = separator;
    this.#columns = columns;
    this.#packer = new ProfilePacker(kernel, loci.length, columns);
    this.#options = options;
  }

  read(bytes: Uint8Array, line: number): void {
    if (this.#isFiller(bytes)) return;
    let id = '';
    const cells = this.#packer.readLine(bytes, this.#separator, (column, text) => {
      const { cells, open } = splitCells(toRaw(text), '\n');
      if (open) throw invalidTable(line, ROW_PROBLEMS.openQuote);
      if (column > 0) return this.#numberOf(column, cells[0]!, line);
      id = cutId(unguard(cells[0]!), this.#options);
      return 0;
    });
    const width = this.#columns.length;
    if (cells < width) throw invalidTable(line, ROW_PROBLEMS.wrongCellCount(cells, width));
    if (!id) throw invalidTable(line, ALLELE_PROBLEMS.noId);
    if (this.#options.skip?.(id)) return;
    const record = this.ids.length + 1;
    if (this.#seen.has(id)) throw duplicateId({ id, record, line }, this.#seen.get(id)!, 'sample');
    this.#seen.set(id, record);
    this.ids.push(id);
    this.records.push(this.#packer.pack());
    // `finish` copies the records into the store, so for a moment they take twice their size.
    this.#bytes += 2 * this.records.at(-1)!.length;
    if (record > MAX_SEQUENCES || this.#bytes > memoryBudget()) throw tooManySequences(record - 1);
  }

  /** Whether the row is empty, or repeats the header, as in files that were joined with `cat`. */
  #isFiller(bytes: Uint8Array): boolean {
    const start = toRaw(bytes.subarray(0, this.#header[0]!.length + 2));
    if (!isEmptyRow(start) && !start.includes(this.#header[0]!)) return false;
    const raw = toRaw(bytes);
    if (isEmptyRow(raw)) return true;
    const firstTwo = splitCells(raw.slice(0, 1024), this.#separator).cells;
    if (firstTwo[0] !== this.#header[0] || firstTwo[1] !== this.#header[1]) return false;
    const { cells } = splitCells(raw, this.#separator);
    return cells.every((cell, column) => cell === (this.#header[column] ?? ''));
  }

  #numberOf(column: number, cell: string, line: number): number {
    const locus = this.#columns[column] ?? REPORTED;
    if (locus < 0) {
      if (cell !== '') throw invalidTable(line, ALLELE_PROBLEMS.noLocus(cell, column + 1));
      return 0;
    }
    const name = alleleOf(cell);
    if (name === undefined) {
      throw invalidTable(line, ALLELE_PROBLEMS.notAllele(cell, this.#header[column]!));
    }
    return this.builder.numberOf(locus, name);
  }
}

export function alleleReader(kernel: Kernel, options: TableOptions): Reader {
  const finder = new HeaderFinder();
  let rows: Rows | undefined;
  const lines = splitByteLines(
    (bytes, line) => {
      if (rows) return rows.read(bytes, line);
      if (bytes.includes(0)) throw invalidTable(line, ROW_PROBLEMS.notText);
      const header = finder.read(toRaw(bytes));
      if (header) rows = new Rows(kernel, header, finder.separator, line, options);
    },
    (line) => invalidTable(line, ROW_PROBLEMS.tooLong),
  );
  const checked = sniff(TABLE_HEAD_BYTES, (head) => {
    const kind = options.input ?? tableKindOf(head);
    if (kind === 'distances') throw distancesForAlleles();
    if (kind === 'clusters') throw clustersAsInput();
    return lines;
  });
  return {
    ...checked,
    finish() {
      if (!rows) throw emptyInput();
      return rows.builder.finish(rows.ids, rows.records);
    },
  };
}
