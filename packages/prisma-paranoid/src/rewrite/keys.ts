import { isArgs } from '../args.ts';
import type { Args } from '../args.ts';
import { isCompoundKey, opposite } from '../schema/graph.ts';
import type { Model, Relation } from '../schema/graph.ts';

/** Old SQLite builds allow 999 parameters, and Prisma applies that limit to every SQLite. */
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

/** A filter for the rows whose `columns` hold what one of `rows` has in `fields`. */
export function among(rows: Args[], fields: readonly string[], columns = fields): Args {
  const complete = rows.filter((row) => fields.every((field) => row[field] !== null));
  // Prisma drops an empty OR in some places, but never an empty `in`.
  if (fields.length > 1 && complete.length > 0) {
    return { OR: complete.map((row) => pick(row, fields, columns)) };
  }
  return { [columns[0]!]: { in: complete.map((row) => row[fields[0]!]) } };
}

/** `rows` in groups that `among` can name in one statement, with `width` columns for each. */
export function inChunks(rows: Args[], width: number): Args[][] {
  const size = Math.floor(maxParameters / width);
  const count = Math.ceil(rows.length / size);
  return Array.from({ length: count }, (_, index) => rows.slice(index * size, (index + 1) * size));
}

/** A unique filter in the form that the other operations take, without names of compound keys. */
export function plainWhere(model: Model, where: unknown): Args {
  if (!isArgs(where)) return {};
  if (Array.isArray(where.OR) && where.OR.length === 0) return among([], model.key.fields);
  const parts = Object.entries(where).map(([key, value]) =>
    isCompoundKey(model, key) ? value : { [key]: value },
  );
  return { AND: parts.filter(isArgs) };
}

/** A filter for the rows at the far end of `relation`, from the rows that pass `where`. */
export function linkedTo(relation: Relation, where: Args): Args {
  const back = opposite(relation);
  return { [back.name]: { [back.list ? 'some' : 'is']: where } };
}
