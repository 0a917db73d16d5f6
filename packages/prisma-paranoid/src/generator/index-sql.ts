import type { DMMF } from '@prisma/generator-helper';

/** The length at which Prisma cuts the default name of an index. SQLite has no limit. */
const nameLimits: Record<string, number> = {
  postgresql: 63,
  cockroachdb: 63,
  mysql: 64,
  sqlserver: 128,
};

/**
 * Returns two SQL statements, or undefined for MongoDB. The first creates a unique index that
 * covers only live rows, and the second drops the old index. In that order, the key is unique
 * among live rows at all times.
 */
export function liveOnlyIndex(
  provider: string,
  model: DMMF.Model,
  key: readonly string[],
  marker: DMMF.Field,
): string | undefined {
  if (provider === 'mongodb') return undefined;
  const mark = provider === 'mysql' ? '`' : '"';
  const quote = (name: string): string => mark + name.replaceAll(mark, mark + mark) + mark;
  const columnOf = (name: string): string =>
    model.fields.find((field) => field.name === name)!.dbName ?? name;

  const tableName = model.dbName ?? model.name;
  const schema = model.schema ? `${quote(model.schema)}.` : '';
  const table = schema + quote(tableName);
  const names = key.map(columnOf);
  const columns = names.map(quote).join(', ');
  const stem = [tableName, ...names].join('_');
  const index = quote(`${stem.slice(0, 54)}_live_key`);
  const old = quote(`${stem.slice(0, (nameLimits[provider] ?? Infinity) - '_key'.length)}_key`);
  const drop =
    {
      mysql: `DROP INDEX ${old} ON ${table};`,
      sqlserver: `ALTER TABLE ${table} DROP CONSTRAINT ${old};`,
    }[provider] ?? `DROP INDEX ${schema}${old};`;
  const live = `${quote(columnOf(marker.name))} ${liveTest(provider, marker)}`;
  if (provider !== 'mysql') {
    return `CREATE UNIQUE INDEX ${index} ON ${table} (${columns}) WHERE ${live};\n  ${drop}`;
  }
  // MySQL and MariaDB have no partial indexes (checked on MariaDB 10.11). But a unique index allows
  // repeated NULLs, so it can include a generated column that is NULL in deleted rows.
  const flag = quote(`${names.join('_').slice(0, 59)}_live`);
  return (
    `ALTER TABLE ${table} ADD COLUMN ${flag} BOOLEAN AS (IF(${live}, TRUE, NULL)) VIRTUAL, ` +
    `ADD UNIQUE INDEX ${index} (${columns}, ${flag});\n  ${drop}`
  );
}

function liveTest(provider: string, marker: DMMF.Field): string {
  if (marker.type === 'Boolean') return provider === 'sqlserver' ? '= 0' : '= FALSE';
  return marker.isRequired ? '= <its value in a live row>' : 'IS NULL';
}
