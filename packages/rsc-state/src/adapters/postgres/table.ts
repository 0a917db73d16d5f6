import { causes, errors } from '../../messages.ts';
import { CHANNEL } from './clients.ts';
import type { Query } from './clients.ts';
import { createIndexSql } from './expiry.ts';
import { SERIALIZATION_FAILURE, UNDEFINED_TABLE, codeOf, quoteTable } from './sql.ts';

export interface Table {
  /** The table's name, quoted for SQL. */
  name: string;
  get(key: string): Promise<string | null>;
  swap(key: string, expected: string | null, next: string | null): Promise<boolean>;
}

/**
 * The error codes that mean that another writer came first, so the write should be retried. Under
 * serializable isolation, concurrent updates fail with the first. Two concurrent runs of CREATE
 * TABLE IF NOT EXISTS can fail with the others: unique violation, duplicate table and duplicate
 * object. The system tests run both races on PostgreSQL 15.
 */
const LOST_RACE = [SERIALIZATION_FAILURE, '23505', '42P07', '42710'];

// Finds schemas on the search path that contain the table, but on which the role lacks USAGE.
// PostgreSQL skips those schemas by design (checked on version 15), so the table would look missing
// and the store would look empty.
const HIDING_SCHEMAS = `
SELECT nspname FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
WHERE relname = $1 AND NOT has_schema_privilege(relnamespace, 'USAGE') AND nspname IN (
  SELECT replace(btrim(entry, ' "'), '$user', current_user)
  FROM unnest(string_to_array(current_setting('search_path'), ',')) AS entry)`;

const announce = (change: string): string =>
  `WITH changed AS (${change} RETURNING key) SELECT pg_notify('${CHANNEL}', key) FROM changed`;

export function openTable(query: Query, table: string): Table {
  const name = quoteTable(table);
  const select = `SELECT value::text, pg_typeof(value)::text AS type FROM ${name} WHERE key = $1`;
  const insert = announce(
    `INSERT INTO ${name} (key, value) VALUES ($1, $2) ON CONFLICT DO NOTHING`,
  );
  const update = announce(`UPDATE ${name} SET value = $2 WHERE key = $1 AND value = $3`);
  const remove = announce(`DELETE FROM ${name} WHERE key = $1 AND value = $2`);
  // The value is text, not jsonb, because jsonb reorders keys and rejects the NUL character.
  const create = `CREATE TABLE IF NOT EXISTS ${name} (key text PRIMARY KEY, value text NOT NULL)`;

  async function get(key: string): Promise<string | null> {
    try {
      const [[value = null, type] = []] = await query(select, [key]);
      if (type === 'json' || type === 'jsonb') throw errors.jsonColumn(name, type);
      return value as string | null;
    } catch (error) {
      if (codeOf(error) !== UNDEFINED_TABLE) throw error;
      const [[schema] = []] = await query(HIDING_SCHEMAS, [table]);
      if (schema) throw causes.hiddenTable(schema as string);
      return null;
    }
  }

  async function createTable(): Promise<void> {
    await query(create);
    // The table works without the index. A sweep warns if a large one lacks it.
    await query(createIndexSql(table)).catch(() => {});
  }

  async function swap(key: string, expected: string | null, next: string | null): Promise<boolean> {
    if (expected === null && next === null) return true;
    function change(): Promise<unknown[]> {
      if (next === null) return query(remove, [key, expected]);
      return expected === null ? query(insert, [key, next]) : query(update, [key, next, expected]);
    }
    try {
      const rows = await change().catch((error) => {
        if (codeOf(error) !== UNDEFINED_TABLE) throw error;
        return createTable().then(change);
      });
      return rows.length > 0;
    } catch (error) {
      if (LOST_RACE.includes(codeOf(error))) return false;
      throw error;
    }
  }

  return { name, get, swap };
}
