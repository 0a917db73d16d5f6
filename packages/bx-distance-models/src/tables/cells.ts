// Spreadsheets run a cell that starts with one of these, even in quotes. An id that has
// apostrophes before one gets another too, so that `unguard` can tell the two apart.
const FORMULA = /^'*[=+\-@\t\r]/;

export const needsGuard = (id: string): boolean => FORMULA.test(id);

/** An id as a cell of CSV or TSV. */
export function toCell(id: string, exactIds = false): string {
  const text = !exactIds && needsGuard(id) ? `'${id}` : id;
  // An unquoted semicolon can start a new cell, and in R's read.table an apostrophe opens a quote.
  const plain = !/["',;\t\r\n]/.test(text);
  return plain ? text : `"${text.replaceAll('"', '""')}"`;
}

export function unguard(cell: string): string {
  return cell.startsWith("'") && needsGuard(cell) ? cell.slice(1) : cell;
}
