import { and } from '../args.ts';
import type { Args } from '../args.ts';
import { among, selectFields, uniqueWhere } from '../rewrite/keys.ts';
import type { ParanoidModel } from '../schema/graph.ts';
import type { Database, Send } from './database.ts';
import { levelSize, referencedFields, walk } from './walk.ts';

function rootFields(model: ParanoidModel): Args {
  return selectFields([...model.key.fields, ...referencedFields(model), model.marker.field]);
}

/** Restores a row and the rows that went with it. They go first, so that `include` shows them. */
export async function restoreOne(
  db: Database,
  model: ParanoidModel,
  args: Args,
  send: Send,
): Promise<unknown> {
  const { field } = model.marker;
  const row = await db.findUnique(model, { where: args.where, select: rootFields(model) });
  // Prisma's own P2025. The second condition keeps out a row that was deleted just now.
  if (!row) return send({ ...args, where: and(args.where, model.marker.live()) });
  await restoreBelow(db, model, [row], { NOT: among([row], model.key.fields) });
  return send({ ...args, where: { ...uniqueWhere(model, row), [field]: row[field] } });
}

export async function restoreMany(
  db: Database,
  model: ParanoidModel,
  args: Args,
  send: Send,
): Promise<unknown> {
  const { marker, key } = model;
  const select = rootFields(model);
  const deletes = new Map<number, Args[]>();
  let newest = 0;
  for (const row of await db.findMany(model, { where: args.where, select })) {
    const time = +(row[marker.field] as Date);
    if (!deletes.has(time)) deletes.set(time, []);
    deletes.get(time)!.push(row);
    newest = Math.max(newest, time);
  }
  // A row that is deleted after that read keeps its place in the trash, with its children.
  const where = and(args.where, { [marker.field]: { lte: new Date(newest) } });
  const result = await send({ ...args, where });

  const size = levelSize(model);
  for (const rows of deletes.values()) {
    const stamp = rows[0]![marker.field];
    for (let start = 0; start < rows.length; start += size) {
      // `limit`, or a later extension, may have left some of them out.
      const chunk = among(rows.slice(start, start + size), key.fields);
      const back = await db.findMany(model, { where: { AND: [chunk, marker.live()] }, select });
      const roots = back.map((row) => ({ ...row, [marker.field]: stamp }));
      if (roots.length > 0) await restoreBelow(db, model, roots, {});
    }
  }
  return result;
}

/**
 * Restores the descendants that share the timestamp of `rows`. One deleteMany gives that timestamp
 * to other trees too, so these are first told apart by a passing one, which is never committed.
 */
async function restoreBelow(
  db: Database,
  root: ParanoidModel,
  rows: Args[],
  otherRoots: Args,
): Promise<void> {
  const deletedAt = rows[0]![root.marker.field];
  // A random millisecond of 1971 to 1990: in the range of every column type, and no real delete.
  const stamp = new Date(Date.UTC(1971, 0) + Math.floor(Math.random() * 6e11));
  const written: [ParanoidModel, Args][] = [];
  await walk(db, [{ model: root, rows }], {
    // Without a timestamp, nothing tells whether a row went with this delete or before it.
    enters: (model) => model.marker.stamped,
    where: (model) => ({ [model.marker.field]: deletedAt, ...(model === root && otherRoots) }),
    data: (model) => ({ [model.marker.field]: stamp }),
    onWrite: (model, where) => written.push([model, where]),
  });
  for (const [model, near] of written) {
    const where = { ...near, [model.marker.field]: stamp };
    await db.updateMany(model, { where, data: model.marker.restoreData() });
  }
}
