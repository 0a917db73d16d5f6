import type { Table } from 'bx-distance-models/tables';

/** A case table, joined to the sequences. */
export interface Cases {
  idColumn: string;
  /** The other columns, each from a sequence's id to its value. Empty cells are left out. */
  columns: Map<string, Map<string, string>>;
  /**
   * `missing` lists the samples with no row. `repeated` lists those with several rows, of which the
   * first is used.
   */
  missing: string[];
  repeated: string[];
}

/** Normalizes text for matching, so that case and the encoding of accents do not matter. */
export const loosely = (text: string): string => text.normalize().toLowerCase();

/**
 * Finds a sample by its exact id. Otherwise it tries the first word, and then ignores case,
 * provided that only one sample matches.
 */
function idFinder(ids: readonly string[]): (cell: string) => string | undefined {
  const indexBy = (keyOf: (id: string) => string): Map<string, string | undefined> => {
    const index = new Map<string, string | undefined>();
    for (const id of ids) index.set(keyOf(id), index.has(keyOf(id)) ? undefined : id);
    return index;
  };
  const firstWord = (id: string): string => id.split(/\s/, 1)[0]!;
  const [exact, words] = [indexBy((id) => id), indexBy(firstWord)];
  const [loose, looseWords] = [indexBy(loosely), indexBy((id) => loosely(firstWord(id)))];
  return (cell) =>
    exact.get(cell) ?? words.get(cell) ?? loose.get(loosely(cell)) ?? looseWords.get(loosely(cell));
}

/** Joins on whichever column names the most sequences. */
export function joinCases(table: Table, ids: readonly string[]): Cases {
  const findId = idFinder(ids);
  const matches = table.columns.map(
    (_, column) => new Set(table.rows.flatMap(({ cells }) => findId(cells[column]!) ?? [])).size,
  );
  const key = matches.indexOf(Math.max(...matches));

  const rows = new Map<string, string[]>();
  const repeated = new Set<string>();
  for (const { cells } of table.rows) {
    const id = findId(cells[key]!);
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
    idColumn: table.columns[key] || `column ${key + 1}`,
    columns,
    missing: ids.filter((id) => !rows.has(id)),
    repeated: [...repeated],
  };
}
