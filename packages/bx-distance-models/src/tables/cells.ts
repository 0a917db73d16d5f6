// Spreadsheets run a cell as a formula if it starts with one of these characters, even in quotes.
// An id that already has apostrophes before such a character gets another too, so that `unguard`
// can tell the two cases apart.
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
