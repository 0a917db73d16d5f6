import type { DMMF } from '@prisma/generator-helper';

/** Returns SQL for a unique index that covers only live rows, or undefined for MongoDB. */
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
  const table = (model.schema ? `${quote(model.schema)}.` : '') + quote(tableName);
  const names = key.map(columnOf);
  const columns = names.map(quote).join(', ');
  const index = quote(`${[tableName, ...names].join('_').slice(0, 54)}_live_key`);
  const live = `${quote(columnOf(marker.name))} ${liveTest(provider, marker)}`;
  if (provider !== 'mysql') {
    return `CREATE UNIQUE INDEX ${index} ON ${table} (${columns}) WHERE ${live};`;
  }
  // MySQL and MariaDB have no partial indexes (checked on MariaDB 10.11). But a unique index allows
  // repeated NULLs, so it can include a generated column that is NULL in deleted rows.
  const flag = quote(`${names.join('_').slice(0, 59)}_live`);
  return (
    `ALTER TABLE ${table} ADD COLUMN ${flag} BOOLEAN AS (IF(${live}, TRUE, NULL)) VIRTUAL, ` +
    `ADD UNIQUE INDEX ${index} (${columns}, ${flag});`
  );
}

function liveTest(provider: string, marker: DMMF.Field): string {
  if (marker.type === 'Boolean') return provider === 'sqlserver' ? '= 0' : '= FALSE';
  return marker.isRequired ? '= <its value in a live row>' : 'IS NULL';
}
