import { and } from '../args.ts';
import type { Args } from '../args.ts';
import { errors } from '../messages.ts';
import { among, uniqueWhere } from '../rewrite/keys.ts';
import type { ParanoidModel, Relation } from '../schema/graph.ts';
import type { Database, Send } from './database.ts';
import { linkFields, readAgain, unindexed, walk } from './walk.ts';

/** A restore of some rows that were deleted at the same time. */
interface Restore {
  root: ParanoidModel;
  /** The rows that the caller named. */
  rows: Args[];
  deletedAt: Date;
  /**
   * One `deleteMany` writes the same timestamp to many trees of rows. So the rows to restore first
   * get this temporary timestamp, which separates them from the other trees. It is never committed.
   */
  temporary: Date;
  /** A filter for the caller's own row, if that row has the temporary timestamp too. */
  locked?: Args;
}

/** A page of rows that have the temporary timestamp, and the relation that led to them. */
interface Group {
  model: ParanoidModel;
  via: Relation;
  where: Args;
}

/**
 * Returns a random millisecond from 1971 to 1990. Every column type can store it, and a real delete
 * is very unlikely to have it.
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
 * Restores a row and the rows that were deleted with it. The descendants are restored first, so
 * that `include` returns them. `args` belongs to an update or upsert that clears the marker, and it
 * may also match a live row.
 */
export async function restoreOne(
  db: Database,
  model: ParanoidModel,
  args: Args,
  send: Send,
): Promise<unknown> {
  const { marker, key } = model;
  const { field } = marker;
  // For `restore`, the filter then requires a row that is both deleted and live. So Prisma rejects
  // with its own P2025.
  const onLiveRow = (): Promise<unknown> =>
    send({ ...args, where: and(args.where, marker.live()) });
  const row = await db.findUnique(model, { where: args.where, select: rootFields(model) });
  if (!row || marker.isLive(row[field])) return onLiveRow();

  const deletedAt = row[field] as Date;
  const temporary = temporaryStamp();
  const self = among([row], key.fields);
  // This update locks the row. It matches nothing if the row was restored or deleted again since
  // the read above.
  const unchanged = { AND: [self, marker.deleted(), { [field]: upTo(deletedAt) }] };
  const { count } = await db.updateMany(model, { where: unchanged, data: { [field]: temporary } });
  if (count === 0) return onLiveRow();

  await restoreBelow(db, { root: model, rows: [row], deletedAt, temporary, locked: self });
  return send({ ...args, where: { ...uniqueWhere(model, row), AND: [marker.deleted()] } });
}

/** Like `restoreOne`, but for many rows. Some of them may be live. */
export async function restoreMany(
  db: Database,
  model: ParanoidModel,
  args: Args,
  send: Send,
): Promise<unknown> {
  const { marker } = model;
  const query = { where: and(args.where, marker.deleted()), select: rootFields(model) };
  const deletes = groupByTimestamp(model, await db.findMany(model, query));
  // If another call deletes a row after that read, the row and its children stay deleted.
  const seen = { [marker.field]: upTo(deletes.at(-1)?.[0] ?? new Date(0)) };
  const result = await send({ ...args, where: and(args.where, { OR: [seen, marker.live()] }) });

  for (const [deletedAt, found] of deletes) {
    // `limit` may have left some of them out.
    const rows = await readAgain(db, model, found, marker.live());
    await restoreBelow(db, { root: model, rows, deletedAt, temporary: temporaryStamp() });
  }
  return result;
}

/** Groups deleted rows by their timestamp. The earliest group comes first. */
export function groupByTimestamp({ marker }: ParanoidModel, rows: Args[]): [Date, Args[]][] {
  const groups = new Map<number, Args[]>();
  for (const row of rows) {
    const time = +(row[marker.field] as Date);
    if (!groups.has(time)) groups.set(time, []);
    groups.get(time)!.push(row);
  }
  return [...groups].sort(([a], [b]) => a - b).map(([time, group]) => [new Date(time), group]);
}

// A restore only enters models with a date marker. Other markers do not show which delete wrote
// them.
export const isStamped = (model: ParanoidModel): boolean => model.marker.stamped;

/** Restores the descendants from the same delete, except those with another deleted parent. */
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

/** A filter for the descendants that have the temporary timestamp. */
function pendingRows(model: ParanoidModel, { root, locked, temporary }: Restore): Args {
  const named = model === root && locked && { NOT: locked };
  return { [model.marker.field]: temporary, ...named };
}

/**
 * Handles rows that have a second Cascade parent, which was deleted later. Such a row must stay
 * deleted. So the row and its descendants get that parent's timestamp, and are restored with that
 * parent. The earliest delete is handled first. If the row has a third deleted parent, the restore
 * of the second one passes it on in the same way.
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
    // SQLite compares timestamps as text. If raw SQL wrote one in another format, the walk finds no
    // row, and this loop would never end.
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
