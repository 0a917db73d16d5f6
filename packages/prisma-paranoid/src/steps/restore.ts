import { and } from '../args.ts';
import type { Args } from '../args.ts';
import { errors } from '../errors.ts';
import { among, selectFields, uniqueWhere } from '../rewrite/keys.ts';
import type { ParanoidModel, Relation } from '../schema/graph.ts';
import type { Database, Send } from './database.ts';
import { levelSize, readLevel, referencedFields, walk } from './walk.ts';

/** The undoing of one delete, for some of its rows. */
interface Restore {
  root: ParanoidModel;
  /** The rows that the caller named. */
  rows: Args[];
  deletedAt: Date;
  /**
   * One deleteMany gives its timestamp to many trees. The rows of this one get a temporary
   * timestamp first, which tells them apart and is never committed.
   */
  temporary: Date;
}

/** Rows that carry the temporary timestamp, with a filter that lets an index find them. */
type Group = [model: ParanoidModel, where: Args];

/** A random millisecond of 1971 to 1990: in the range of every column type, and no real delete. */
function temporaryStamp(): Date {
  const [from, to] = [Date.UTC(1971, 0), Date.UTC(1990, 0)];
  return new Date(from + Math.floor(Math.random() * (to - from)));
}

// SQL can write microseconds, which a Date drops. So a stored timestamp is matched by a range.
const upTo = (date: Date): Args => ({ lt: new Date(+date + 1) });
const at = (date: Date): Args => ({ gte: date, ...upTo(date) });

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
  const { marker, key } = model;
  const { field } = marker;
  // Gives Prisma's own P2025: no row is both deleted and live.
  const notFound = (): Promise<unknown> => send({ ...args, where: and(args.where, marker.live()) });
  const row = await db.findUnique(model, { where: args.where, select: rootFields(model) });
  if (!row) return notFound();

  const deletedAt = row[field] as Date;
  const temporary = temporaryStamp();
  const self = among([row], key.fields);
  // This locks the row, and passes over it if it was restored or deleted anew since that read.
  const unchanged = { AND: [self, marker.deleted(), { [field]: upTo(deletedAt) }] };
  const { count } = await db.updateMany(model, { where: unchanged, data: { [field]: temporary } });
  if (count === 0) return notFound();

  await restoreBelow(db, { root: model, rows: [row], deletedAt, temporary });
  return send({ ...args, where: { ...uniqueWhere(model, row), AND: [marker.deleted()] } });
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
  for (const row of await db.findMany(model, { where: args.where, select })) {
    const time = +(row[marker.field] as Date);
    if (!deletes.has(time)) deletes.set(time, []);
    deletes.get(time)!.push(row);
  }
  const times = [...deletes.keys()].sort((a, b) => a - b);
  // A row that is deleted after that read keeps its place in the trash, with its children.
  const where = and(args.where, { [marker.field]: upTo(new Date(times.at(-1) ?? 0)) });
  const result = await send({ ...args, where });

  const size = levelSize(model);
  for (const time of times) {
    const found = deletes.get(time)!;
    for (let start = 0; start < found.length; start += size) {
      // `limit` may have left some of them out.
      const chunk = among(found.slice(start, start + size), key.fields);
      const rows = await db.findMany(model, { where: { AND: [chunk, marker.live()] }, select });
      if (rows.length === 0) continue;
      const deletedAt = new Date(time);
      await restoreBelow(db, { root: model, rows, deletedAt, temporary: temporaryStamp() });
    }
  }
  return result;
}

// Without a timestamp, nothing tells whether a row went with this delete or before it.
const isStamped = (model: ParanoidModel): boolean => model.marker.stamped;

/** Restores the descendants that went with the same delete, unless another parent holds them. */
async function restoreBelow(db: Database, restore: Restore): Promise<void> {
  const { root, rows, deletedAt, temporary } = restore;
  const groups: Group[] = [];
  await walk(db, [{ model: root, rows }], {
    enters: isStamped,
    where: ({ marker }) => ({ [marker.field]: at(deletedAt) }),
    data: ({ marker }) => ({ [marker.field]: temporary }),
    onWrite: (model, near) => groups.push([model, { AND: [near, pendingRows(model, restore)] }]),
  });
  await leaveToOtherParents(db, groups, restore);
  for (const [model, where] of groups) {
    await db.updateMany(model, { where, data: model.marker.restoreData() });
  }
}

/** A filter for the descendants that carry the temporary timestamp. */
function pendingRows(model: ParanoidModel, { root, rows, temporary }: Restore): Args {
  const named = model === root && { NOT: among(rows, model.key.fields) };
  return { [model.marker.field]: temporary, ...named };
}

/**
 * A row whose other Cascade parent was deleted since would have gone with that parent. It takes
 * that parent's timestamp, as do the rows below it, and so comes back with that parent. The
 * earliest delete goes first, so that a row with a third parent is passed on again in its turn.
 */
async function leaveToOtherParents(db: Database, groups: Group[], restore: Restore): Promise<void> {
  for (;;) {
    const parent = await earliestOtherParent(db, groups, restore);
    if (!parent) return;
    const { model, deletedAt } = parent;
    const level = await readLevel(db, model, { [model.marker.field]: at(deletedAt) });
    let written = false;
    await walk(db, [level], {
      enters: isStamped,
      where: (child) => pendingRows(child, restore),
      data: ({ marker }) => ({ [marker.field]: deletedAt }),
      onWrite() {
        written = true;
      },
    });
    // SQLite compares timestamps as text, so one that SQL wrote in another format is never found.
    if (!written) throw errors.coarseColumn(`${model.name}.${model.marker.field}`);
  }
}

interface DeletedParent {
  model: ParanoidModel;
  deletedAt: Date;
}

async function earliestOtherParent(
  db: Database,
  groups: Group[],
  { deletedAt: since, temporary }: Restore,
): Promise<DeletedParent | undefined> {
  let earliest: DeletedParent | undefined;
  for (const [child, rows] of groups) {
    const parents = cascadeParents(child);
    if (parents.length < 2) continue;
    for (const { name, target } of parents) {
      const { field, deleted } = target.marker!;
      const recent = { [field]: { gte: since, not: temporary } };
      const later = { AND: [deleted(), recent, inCascade(target as ParanoidModel)] };
      const [row] = await db.findMany(child, {
        where: { AND: [rows, { [name]: { is: later } }] },
        select: { [name]: { select: { [field]: true } } },
        orderBy: { [name]: { [field]: 'asc' } },
        take: 1,
      });
      const deletedAt = (row?.[name] as Args | undefined)?.[field] as Date | undefined;
      if (deletedAt && (!earliest || deletedAt < earliest.deletedAt)) {
        earliest = { model: target as ParanoidModel, deletedAt };
      }
    }
  }
  return earliest;
}

/** A filter for the deleted rows whose restore will bring their children back. */
function inCascade(model: ParanoidModel): Args {
  if (model.marker.cascades) return {};
  const above = cascadeParents(model).map(({ name, target }) => ({
    [name]: { is: target.marker!.deleted() },
  }));
  return above.length > 0 ? { OR: above } : among([], model.key.fields);
}

function cascadeParents(model: ParanoidModel): Relation[] {
  return [...model.relations.values()].filter(
    ({ from, onDelete, target }) =>
      from.length > 0 && onDelete === 'cascade' && target.marker?.stamped,
  );
}
