// Expired rows are found through an index on an expression, not a column. So the table has the same
// columns in every release, and old and new servers can share it.
import { EXPIRY_PATTERN } from '../common/format.ts';
import type { Query } from './clients.ts';
import { codeOf, quote, quoteTable } from './sql.ts';

const BATCH_ROWS = 500;
/** Reading a table of this size takes a few milliseconds. */
const SMALL_TABLE_BYTES = 1_000_000;
const INSUFFICIENT_PRIVILEGE = '42501';

const EXPIRES = `substring(left(value, 64) FROM '${EXPIRY_PATTERN}')::numeric`;

// Returns the table's size, its expiry index, and whether that index is valid. An interrupted
// CREATE INDEX CONCURRENTLY leaves an invalid index, which IF NOT EXISTS would skip. PostgreSQL
// does this by design (checked on version 15), so `buildIndex` rebuilds such an index.
const INSPECT = `
SELECT pg_relation_size(oid)::text AS size, indexrelid::regclass::text AS index, indisvalid AS valid
FROM pg_class LEFT JOIN pg_index
  ON indrelid = oid AND strpos(pg_get_indexdef(indexrelid), '"expires":') > 0
WHERE oid = to_regclass($1) ORDER BY indisvalid DESC`;

export interface Layout {
  isIndexed: boolean;
  isSmall: boolean;
  invalidIndex: string | undefined;
}

/** Returns undefined if the table does not exist. */
export async function inspect(query: Query, table: string): Promise<Layout | undefined> {
  const [row] = await query(INSPECT, [quoteTable(table)]);
  if (!row) return undefined;
  const [size, index, isValid] = row as [string, string | null, boolean | null];
  return {
    isIndexed: Boolean(isValid),
    isSmall: Number(size) < SMALL_TABLE_BYTES,
    invalidIndex: index && !isValid ? index : undefined,
  };
}

export function createIndexSql(table: string, manner: '' | 'CONCURRENTLY' = ''): string {
  const index = quote(`expires_${table.split('.').at(-1)}`);
  return `CREATE INDEX ${manner} IF NOT EXISTS ${index} ON ${quoteTable(table)} ((${EXPIRES}))`;
}

/** Builds the index without blocking writes. Does nothing if the role lacks the privilege. */
export async function buildIndex(query: Query, table: string, layout: Layout): Promise<void> {
  try {
    if (layout.invalidIndex) await query(`REINDEX INDEX CONCURRENTLY ${layout.invalidIndex}`);
    else await query(createIndexSql(table, 'CONCURRENTLY'));
  } catch (error) {
    if (codeOf(error) !== INSUFFICIENT_PRIVILEGE) throw error;
  }
}

// The row lock makes PostgreSQL recheck the expiry of a row that a concurrent write has renewed.
const deleteSql = (name: string, filter: string): string => `
DELETE FROM ${name} WHERE key = ANY(ARRAY(
  SELECT key FROM ${name} WHERE ${EXPIRES} <= $1::numeric ${filter} FOR UPDATE SKIP LOCKED))
RETURNING 1`;

/** Deletes expired rows in batches, and yields the number that each batch deleted. */
export async function* deleteExpired(
  query: Query,
  table: string,
  { isIndexed }: Layout,
): AsyncGenerator<number> {
  const name = quoteTable(table);
  const now = `${Date.now()}`;
  if (isIndexed) {
    const sql = deleteSql(name, `ORDER BY ${EXPIRES} LIMIT ${BATCH_ROWS}`);
    for (let count = BATCH_ROWS; count === BATCH_ROWS; yield count) {
      count = (await query(sql, [now])).length;
    }
    return;
  }

  // With no index, walk along the primary key, so that each statement is still short.
  const pageEnd = `SELECT max(key) FROM (
    SELECT key FROM ${name} WHERE key > $1 ORDER BY key LIMIT ${BATCH_ROWS}) AS page`;
  const sql = deleteSql(name, 'AND key > $2 AND key <= $3');
  for (let start: unknown = ''; ;) {
    const [[end] = []] = await query(pageEnd, [start]);
    if (end == null) return;
    yield (await query(sql, [now, start, end])).length;
    start = end;
  }
}
