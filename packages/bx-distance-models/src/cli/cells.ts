// Spreadsheets run a cell that starts with one of these, even in quotes. An id that has
// apostrophes before one gets another too, so that `fromCell` can tell the two apart.
const FORMULA = /^'*[=+\-@\t\r]/;

/** An id as a cell of CSV or TSV. */
export function toCell(id: string): string {
  const text = FORMULA.test(id) ? `'${id}` : id;
  // Where the list separator is a semicolon, an unquoted one would start a new cell.
  const plain = !/[",;\t\r\n]/.test(text);
  return plain ? text : `"${text.replaceAll('"', '""')}"`;
}

export function fromCell(cell: string): string {
  const text = /^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell.trim();
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}
