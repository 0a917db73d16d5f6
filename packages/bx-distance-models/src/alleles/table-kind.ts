// Uses the first lines of a table to detect whether it contains alleles, distances or clusters.
import { splitByteLines } from '../input/byte-lines.ts';
import { ROW_PROBLEMS, invalidTable } from '../messages.ts';
import { declaredSeparator, isEmptyRow, separatorOf, splitCells, toRaw } from '../tables/lines.ts';
import { pairsWithHeader } from '../tables/link-layouts.ts';
import { isClustersHeader } from '../tables/write.ts';
import { alleleOf, isIdColumn, isTypeColumn } from './cells.ts';

/** Enough for a header and two rows of 25,000 loci with hashes. */
export const TABLE_HEAD_BYTES = 2 << 20;
/** A table with fewer columns than this after its ids is more likely to be a list of pairs. */
const MIN_LOCI = 3;
const MAX_TITLE_ROWS = 5;
const SAMPLED_ROWS = 20;

/**
 * A table is `either` if it has whole numbers, an empty top-left cell, and row names that differ
 * from its column names.
 */
export type TableKind = 'alleles' | 'distances' | 'clusters' | 'either' | 'other';

/** Finds the header. It skips empty rows, titles, and Excel's `sep=` line. */
export class HeaderFinder {
  separator = '';
  #declared: string | undefined;
  #titles = 0;

  /** The line's cells, if it is the header. */
  read(raw: string): string[] | undefined {
    if (isEmptyRow(raw)) return undefined;
    const declared = declaredSeparator(raw);
    this.#declared ??= declared;
    if (declared) return undefined;
    this.separator = this.#declared ?? separatorOf(raw);
    const { cells } = splitCells(raw, this.separator);
    while (cells.length > 1 && cells.at(-1) === '') cells.pop();
    return cells.length === 1 && this.#titles++ < MAX_TITLE_ROWS ? undefined : cells;
  }
}

function linesOf(head: Uint8Array): string[] {
  const lines: string[] = [];
  const sink = splitByteLines(
    (bytes) => {
      const raw = lines.length < SAMPLED_ROWS ? toRaw(bytes) : '';
      if (!isEmptyRow(raw)) lines.push(raw);
    },
    (line) => invalidTable(line, ROW_PROBLEMS.tooLong),
  );
  sink.write(head);
  if (head.length < TABLE_HEAD_BYTES || lines.length < 2) sink.end();
  return lines;
}

/**
 * Recognizes a square matrix by its zero diagonal and its symmetry. Comparing ids is not enough,
 * because R's `make.names` changes those in the header.
 */
function startsAsSquare(rows: string[][]): boolean {
  const isZero = (cell = ''): boolean => cell !== '' && Number(cell) === 0;
  const corner = rows.slice(0, MIN_LOCI);
  const mirrors = (row: string[], i: number): boolean =>
    isZero(row[i + 1]) && corner.every((other, j) => other[i + 1] === row[j + 1]);
  return corner.length > 1 && corner.every(mirrors);
}

export function tableKindOf(head: Uint8Array): TableKind {
  const lines = linesOf(head);
  // PHYLIP's matrix starts with its size.
  if (/^\s*\d+\s*$/.test(lines[0] ?? '')) return 'distances';
  const finder = new HeaderFinder();
  let header: string[] | undefined;
  while (!header && lines.length > 0) {
    if (pairsWithHeader(lines[0]!, () => {})) return 'distances';
    header = finder.read(lines.shift()!);
  }
  if (!header) return 'other';
  if (isClustersHeader(header)) return 'clusters';
  const [corner = '', ...names] = header;
  const rows = lines.map((raw) => splitCells(raw, finder.separator).cells);
  const isNamedForAlleles = isIdColumn(corner) || isTypeColumn(corner);
  const id = rows[0]?.[0] ?? '';
  // Samples and loci may both be numbered, but only a matrix then has a zero on its diagonal.
  const diagonal = Number(rows[0]?.[names.indexOf(id) + 1] ?? 0);
  const isRowAColumn = isNamedForAlleles
    ? names.includes(id) && diagonal === 0
    : header.includes(id);
  if (isRowAColumn || /dist/i.test(corner) || (!isNamedForAlleles && startsAsSquare(rows))) {
    return 'distances';
  }

  const cells = rows.flatMap((row) => row.slice(1)).filter(Boolean);
  const calls = cells.filter((cell) => alleleOf(cell) !== undefined);
  if (corner === '') {
    // `matrix --against` leaves the top-left cell empty, but so do R and pandas for any table.
    if (calls.some((cell) => !/^([\d.,]+|NA|NaN)$/i.test(cell))) return 'alleles';
    return calls.length < cells.length || names.length < MIN_LOCI ? 'distances' : 'either';
  }
  const hasLoci = names.length >= MIN_LOCI || isNamedForAlleles;
  return hasLoci && 4 * calls.length >= 3 * cells.length ? 'alleles' : 'other';
}
