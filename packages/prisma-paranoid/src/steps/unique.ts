import { and, isArgs, toList } from '../args.ts';
import type { Args } from '../args.ts';
import { errors } from '../messages.ts';
import { among, plainWhere, selectFields, uniqueWhere } from '../rewrite/keys.ts';
import { isReusable } from '../rewrite/reusable.ts';
import { needsMarker } from '../rewrite/where.ts';
import type { Model } from '../schema/graph.ts';
import type { Database } from './database.ts';

function firstTwo(db: Database, model: Model, where: Args): Promise<Args[]> {
  return db.findMany(model, { where, select: selectFields(model.key.fields), take: 2 });
}

/**
 * Returns the key of the row that matches `where`, in a list of one or none. Rejects if several
 * rows match.
 */
export async function atMostOne(db: Database, model: Model, where: Args): Promise<Args[]> {
  const rows = await firstTwo(db, model, where);
  if (rows.length > 1) throw errors.ambiguousKey(model.name, model.key.fields);
  return rows;
}

/** Narrows `args` to the one row that its unique filter matches now. */
export async function pinRow(db: Database, model: Model, args: Args): Promise<Args> {
  const where = args.where as Args;
  const rows = await atMostOne(db, model, plainWhere(model, where));
  // A condition under AND also stops Prisma from sending an upsert as `ON CONFLICT (email)`. That
  // statement fails if the index on `email` is partial (last seen in Prisma 7.10).
  const AND = [...toList(where.AND), among(rows, model.key.fields)];
  return { ...args, where: { ...where, AND } };
}

/**
 * Returns `args`, with each cursor that matches several rows replaced by the key of the live row.
 * `asked` is the same level of the arguments, as the caller wrote them.
 */
export async function pinCursors(
  db: Database,
  model: Model,
  args: Args,
  asked: unknown,
  seesDeleted: boolean,
): Promise<Args> {
  const original = isArgs(asked) ? asked : {};
  const result = { ...args };
  const match = isReusable(model, args.cursor) && plainWhere(model, args.cursor);
  if (match && (await firstTwo(db, model, match)).length > 1) {
    const live = model.marker!.live();
    const liveOnly = !seesDeleted && needsMarker(model, original.where);
    const [row] = liveOnly ? await atMostOne(db, model, { AND: [match, live] }) : [];
    if (!row) throw errors.ambiguousKey(model.name, model.key.fields);
    result.cursor = uniqueWhere(model, row);
    // `pageWhere` allows every row that matches the cursor, and here that includes deleted rows.
    result.where = and(args.where, live);
  }
  for (const kind of ['select', 'include']) {
    const selection = args[kind];
    if (!isArgs(selection)) continue;
    const pinned = { ...selection };
    for (const [name, nested] of Object.entries(selection)) {
      const target = model.relations.get(name)?.target;
      if (!target || !isArgs(nested)) continue;
      const inner = (original[kind] as Args | undefined)?.[name];
      pinned[name] = await pinCursors(db, target, nested, inner, seesDeleted);
    }
    result[kind] = pinned;
  }
  return result;
}
