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
  // Under AND, it also keeps an upsert from `ON CONFLICT`, which a partial index does not serve.
  const AND = [...toList(where.AND), among(rows, model.key.fields)];
  return { ...args, where: { ...where, AND } };
}

/**
 * `args` with each cursor that several rows match turned into the primary key of the live one.
 * `asked` is the same level of the arguments as the caller wrote them.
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
    // `pageWhere` lets in the rows that match the cursor, which here are deleted ones too.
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
