import { isArgs } from '../args.ts';
import type { Args } from '../args.ts';
import { isCompoundKey, opposite } from '../schema/graph.ts';
import type { Model, Relation } from '../schema/graph.ts';

/**
 * The most key values in one statement. Old SQLite builds allow 999 parameters, and Prisma 6.19 and
 * 7.10 apply that limit to every SQLite: a `notIn` with 1,100 values fails with P2029.
 */
export const maxParameters = 900;

export function selectFields(fields: Iterable<string>): Args {
  return Object.fromEntries([...fields].map((field) => [field, true]));
}

function pick(row: Args, fields: readonly string[], as = fields): Args {
  return Object.fromEntries(fields.map((field, index) => [as[index], row[field]]));
}

/** The unique filter for a row that was read with its key. */
export function uniqueWhere({ key }: Model, row: Args): Args {
  const values = pick(row, key.fields);
  return key.fields.length === 1 ? values : { [key.name]: values };
}

/** Returns a filter for the rows whose `columns` equal the `fields` of one of `rows`. */
export function among(rows: Args[], fields: readonly string[], columns = fields): Args {
  const complete = rows.filter((row) => fields.every((field) => row[field] !== null));
  // An empty list must use `in`. Prisma 5.22 to 7.10 ignore a nested empty OR, so
  // `{ AND: [{ OR: [] }] }` matches every row. An empty `in` matches nothing at any depth.
  if (fields.length > 1 && complete.length > 0) {
    return { OR: complete.map((row) => pick(row, fields, columns)) };
  }
  return { [columns[0]!]: { in: complete.map((row) => row[fields[0]!]) } };
}

/** Splits `rows` into groups that fit in one statement. `width` is the number of key columns. */
export function inChunks(rows: Args[], width: number): Args[][] {
  const size = Math.floor(maxParameters / width);
  const count = Math.ceil(rows.length / size);
  return Array.from({ length: count }, (_, index) => rows.slice(index * size, (index + 1) * size));
}

/** Converts a unique filter to one that `findMany` accepts, by expanding its compound keys. */
export function plainWhere(model: Model, where: unknown): Args {
  if (!isArgs(where)) return {};
  if (Array.isArray(where.OR) && where.OR.length === 0) return among([], model.key.fields);
  const parts = Object.entries(where).map(([key, value]) =>
    isCompoundKey(model, key) ? value : { [key]: value },
  );
  return { AND: parts.filter(isArgs) };
}

/** Returns a filter for the rows that `relation` links to the rows that match `where`. */
export function linkedTo(relation: Relation, where: Args): Args {
  const back = opposite(relation);
  return { [back.name]: { [back.list ? 'some' : 'is']: where } };
}
