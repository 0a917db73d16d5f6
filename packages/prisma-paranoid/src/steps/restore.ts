import { and } from '../args.ts';
import type { Args } from '../args.ts';
import { errors } from '../messages.ts';
import { among, uniqueWhere } from '../rewrite/keys.ts';
import type { ParanoidModel, Relation } from '../schema/graph.ts';
import type { Database, Send } from './database.ts';
import { linkFields, readAgain, unindexed, walk } from './walk.ts';

/** The undoing of one delete, for some of its rows. */
interface Restore {
  root: ParanoidModel;
  /** The rows that the caller named. */
  rows: Args[];
  deletedAt: Date;
  /**
   * One deleteMany writes the same timestamp to many trees. So the rows of this restore first get a
   * temporary timestamp, which tells them apart and is never committed.
   */
  temporary: Date;
  /** A filter for the named row, if it carries the temporary timestamp too. */
  locked?: Args;
}

/** A page of rows that carry the temporary timestamp, and the relation that led to them. */
interface Group {
  model: ParanoidModel;
  via: Relation;
  where: Args;
}

/**
 * A random millisecond from 1971 to 1990. Every column type can store it, and no real delete has
 * it.
 */
function temporaryStamp(): Date {
  const [from, to] = [Date.UTC(1971, 0), Date.UTC(1990, 0)];
  return new Date(from + Math.floor(Math.random() * (to - from)));
}

// SQL can write microseconds, which a Date drops. So a stored timestamp is matched by a range.
const upTo = (date: Date): Args => ({ lt: new Date(+date + 1) });
export const at = (date: Date): Args => ({ gte: date, ...upTo(date) });

function rootFields(model: ParanoidModel): Args {
  return { ...linkFields(model), [model.marker.field]: true };
}

/**
 * Restores a row and the rows that went with it. They go first, so that `include` shows them.
 * `args` is of an update or upsert that clears the marker, and may match a live row instead.
 */
export async function restoreOne(
  db: Database,
  model: ParanoidModel,
  args: Args,
  send: Send,
): Promise<unknown> {
  const { marker, key } = model;
  const { field } = marker;
  // For `restore`, this rejects with Prisma's own P2025: no row is both deleted and live.
  const onLiveRow = (): Promise<unknown> =>
    send({ ...args, where: and(args.where, marker.live()) });
  const row = await db.findUnique(model, { where: args.where, select: rootFields(model) });
  if (!row || marker.isLive(row[field])) return onLiveRow();

  const deletedAt = row[field] as Date;
  const temporary = temporaryStamp();
  const self = among([row], key.fields);
  // This locks the row, and passes over it if it was restored or deleted anew since that read.
  const unchanged = { AND: [self, marker.deleted(), { [field]: upTo(deletedAt) }] };
  const { count } = await db.updateMany(model, { where: unchanged, data: { [field]: temporary } });
  if (count === 0) return onLiveRow();

  await restoreBelow(db, { root: model, rows: [row], deletedAt, temporary, locked: self });
  return send({ ...args, where: { ...uniqueWhere(model, row), AND: [marker.deleted()] } });
}

/** The same for many rows, some of which may be live. */
export async function restoreMany(
  db: Database,
  model: ParanoidModel,
  args: Args,
  send: Send,
): Promise<unknown> {
  const { marker } = model;
  const query = { where: and(args.where, marker.deleted()), select: rootFields(model) };
  const deletes = groupByTimestamp(model, await db.findMany(model, query));
  // A row that is deleted after that read keeps its place in the trash, with its children.
  const seen = { [marker.field]: upTo(deletes.at(-1)?.[0] ?? new Date(0)) };
  const result = await send({ ...args, where: and(args.where, { OR: [seen, marker.live()] }) });

  for (const [deletedAt, found] of deletes) {
    // `limit` may have left some of them out.
    const rows = await readAgain(db, model, found, marker.live());
    await restoreBelow(db, { root: model, rows, deletedAt, temporary: temporaryStamp() });
  }
  return result;
}

/** Deleted rows in groups that share a timestamp, earliest first. */
export function groupByTimestamp({ marker }: ParanoidModel, rows: Args[]): [Date, Args[]][] {
  const groups = new Map<number, Args[]>();
  for (const row of rows) {
    const time = +(row[marker.field] as Date);
    if (!groups.has(time)) groups.set(time, []);
    groups.get(time)!.push(row);
  }
  return [...groups].sort(([a], [b]) => a - b).map(([time, group]) => [new Date(time), group]);
}

// Without a timestamp, we cannot tell whether a row was deleted by this delete or an earlier one.
export const isStamped = (model: ParanoidModel): boolean => model.marker.stamped;

/** Restores the descendants that went with the same delete, unless another parent holds them. */
async function restoreBelow(db: Database, restore: Restore): Promise<void> {
  const { root, rows, deletedAt, temporary } = restore;
  const groups: Group[] = [];
  await walk(db, [{ model: root, rows }], {
    enters: isStamped,
    where: ({ marker }) => ({ [marker.field]: at(deletedAt) }),
    data: ({ marker }) => ({ [marker.field]: temporary }),
    onWrite(via, children) {
      const model = via.source as ParanoidModel;
      const pending = unindexed(db, model, pendingRows(model, restore));
      groups.push({ model, via, where: { AND: [children, pending] } });
    },
  });
  await leaveToOtherParents(db, groups, restore);
  for (const { model, where } of groups) {
    await db.updateMany(model, { where, data: model.marker.restoreData() });
  }
}

/** A filter for the descendants that carry the temporary timestamp. */
function pendingRows(model: ParanoidModel, { root, locked, temporary }: Restore): Args {
  const named = model === root && locked && { NOT: locked };
  return { [model.marker.field]: temporary, ...named };
}

/**
 * If a row's other Cascade parent was deleted in the meantime, the row would have been deleted with
 * that parent. So the row and the rows below it take that parent's timestamp, and are restored with
 * that parent. The earliest delete is handled first, so that a row with a third parent is passed on
 * again in its turn.
 */
async function leaveToOtherParents(db: Database, groups: Group[], restore: Restore): Promise<void> {
  for (;;) {
    const parent = await earliestOtherParent(db, groups, restore);
    if (!parent) return;
    const { model, deletedAt } = parent;
    const where = { [model.marker.field]: at(deletedAt) };
    const rows = await db.findMany(model, { where, select: linkFields(model) });
    let written = false;
    await walk(db, [{ model, rows }], {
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
  for (const { model: child, via, where: rows } of groups) {
    for (const { name, target } of cascadeParents(child).filter((parent) => parent !== via)) {
      const { field, deleted } = target.marker!;
      const recent = { [field]: { gte: since, not: temporary } };
      const later = {
        AND: [
          unindexed(db, target as ParanoidModel, { AND: [deleted(), recent] }),
          inCascade(target as ParanoidModel),
        ],
      };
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
