import type { Table } from 'bx-distance-models/tables';

/** A case table, joined to the sequences. */
export interface Cases {
  idColumn: string;
  /** The other columns, each from a sequence's id to its value. Empty cells are left out. */
  columns: Map<string, Map<string, string>>;
  /** The sequences that have no row, and those that have several, of which the first is used. */
  missing: string[];
  repeated: string[];
}

/** A row may name a sequence by its whole id, or by its first word if no other has the same. */
function indexIds(ids: readonly string[]): Map<string, string | undefined> {
  const index = new Map<string, string | undefined>();
  for (const id of ids) {
    const word = id.split(/\s/, 1)[0]!;
    index.set(word, index.has(word) ? undefined : id);
  }
  for (const id of ids) index.set(id, id);
  return index;
}

/** Joins on whichever column names the most sequences. */
export function joinCases(table: Table, ids: readonly string[]): Cases {
  const index = indexIds(ids);
  const matches = table.columns.map(
    (_, column) => new Set(table.rows.flatMap(({ cells }) => index.get(cells[column]!) ?? [])).size,
  );
  const key = matches.indexOf(Math.max(...matches));

  const rows = new Map<string, string[]>();
  const repeated = new Set<string>();
  for (const { cells } of table.rows) {
    const id = index.get(cells[key]!);
    if (id === undefined) continue;
    if (rows.has(id)) repeated.add(id);
    else rows.set(id, cells);
  }

  const columns: Cases['columns'] = new Map();
  for (const [column, name] of table.columns.entries()) {
    if (column === key || rows.size === 0) continue;
    const values = [...rows].flatMap(([id, cells]) =>
      cells[column] ? [[id, cells[column]] as const] : [],
    );
    columns.set(
      name && !columns.has(name) ? name : `${name} (column ${column + 1})`,
      new Map(values),
    );
  }
  return {
    idColumn: table.columns[key]!,
    columns,
    missing: ids.filter((id) => !rows.has(id)),
    repeated: [...repeated],
  };
}
