import { ROW_PROBLEMS, invalidTable } from '../messages.ts';
import type { FileContents } from '../types.ts';
import { unguard } from './cells.ts';
import { declaredSeparator, eachLine, isEmptyRow, separatorOf, splitCells } from './lines.ts';

/** The result of `parseTable`. */
export interface Table {
  /** The names in the header. */
  columns: string[];
  /**
   * The rows below the header. Each has a cell for every column, and the number of the line on
   * which it starts.
   */
  rows: { cells: string[]; line: number }[];
}

const MAX_TITLE_ROWS = 5;

/**
 * Reads CSV or TSV with a header, as spreadsheets save it. It removes the apostrophe that
 * `clustersToCsv` puts before an id that looks like a formula. Throws a `DistanceError` that names
 * the line if the table is malformed.
 */
export function parseTable(contents: FileContents): Table {
  const table = parseCells(contents);
  for (const row of table.rows) row.cells = row.cells.map(unguard);
  return table;
}

/** Like `parseTable`, but keeps every apostrophe. */
export function parseCells(contents: FileContents): Table {
  const rows: Table['rows'] = [];
  let declared: string | undefined;
  let separator = '';
  /** The first row with more than its first cell filled. Any before it may be titles. */
  let firstWide: number | undefined;
  /** The unfinished row, if one of its quoted cells continues on the next line. */
  let pending: { raw: string; line: number } | undefined;

  eachLine(contents, (raw, line) => {
    if (raw.includes('\0')) throw invalidTable(line, ROW_PROBLEMS.notText);
    if (!pending && isEmptyRow(raw)) return;
    if (!separator && declaredSeparator(raw)) {
      declared = declaredSeparator(raw);
      return;
    }
    const beforeHeader = firstWide === undefined && rows.length <= MAX_TITLE_ROWS;
    if (beforeHeader && !pending) separator = declared ?? separatorOf(raw);
    const { open } = splitCells(pending ? `"\n${raw}` : raw, separator);
    pending = pending ? { ...pending, raw: `${pending.raw}\n${raw}` } : { raw, line };
    if (open) return;
    const { cells } = splitCells(pending.raw, separator);
    if (beforeHeader && cells.slice(1).some(Boolean)) firstWide = rows.length;
    rows.push({ cells, line: pending.line });
    pending = undefined;
  });
  if (pending) throw invalidTable(pending.line, ROW_PROBLEMS.openQuote);

  rows.splice(0, firstWide ?? 0);
  const columns = rows.shift()?.cells;
  if (!columns) throw invalidTable(1, ROW_PROBLEMS.noHeader);
  while (columns.at(-1) === '' && !rows.some(({ cells }) => cells[columns.length - 1])) {
    columns.pop();
  }
  for (const row of rows) {
    if (row.cells.slice(columns.length).some(Boolean)) {
      throw invalidTable(row.line, ROW_PROBLEMS.wrongCellCount(row.cells.length, columns.length));
    }
    row.cells = columns.map((_, index) => row.cells[index] ?? '');
  }
  return { columns, rows };
}
