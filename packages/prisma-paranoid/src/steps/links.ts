import { and, mapArgs, toList } from '../args.ts';
import type { Args } from '../args.ts';
import type { Pending } from '../rewrite/data.ts';
import { among, plainWhere, selectFields, uniqueWhere } from '../rewrite/keys.ts';
import { absent, hidden, present } from '../rewrite/presence.ts';
import type { Database } from './database.ts';

/** More deleted links than this would take a `set` near SQLite's limit on parameters. */
const manyLinks = 200;

/** Finishes the writes that depend on which linked rows are absent. */
export async function settleLinks(db: Database, pending: Pending[]): Promise<void> {
  for (const write of pending) {
    const { target } = write.relation;
    const doomed = write.removals.filter(({ model }) => model === target);
    const OR = [absent(target), ...doomed.map(({ where }) => where())];
    const read = (where: Args, take?: number): Promise<Args[]> =>
      db.findMany(target, {
        where: { AND: [write.linked, where] },
        select: selectFields(target.key.fields),
        ...(take && { take }),
      });
    if (write.key === 'set') await settleSet(write, { OR }, read);
    else if (write.key === 'upsert') await settleUpsert(write, { OR }, read);
    else await spareHidden(write, read);
  }
}

type Read = (where: Args, take?: number) => Promise<Args[]>;

/** A `set` also names the deleted rows that are linked, so that a restore finds its links. */
async function settleSet({ relation, writes }: Pending, deleted: Args, read: Read): Promise<void> {
  const { target } = relation;
  const wanted = toList(writes.set);
  const unwanted = wanted.length > 0 && { NOT: wanted.map((where) => plainWhere(target, where)) };
  const alone = Object.keys(writes).length === 1;
  const kept = await read({ ...deleted, ...unwanted }, alone ? manyLinks + 1 : undefined);
  // Each entry repeats what the read found, so that the write cannot act on a stale answer.
  const entries = (rows: Args[], guard: Args): Args[] =>
    rows.map((row) => ({ ...uniqueWhere(target, row), ...guard }));
  if (!alone || kept.length <= manyLinks) {
    writes.set = [...wanted, ...entries(kept, absent(target))];
    return;
  }
  const dropped = await read({ ...present(target), ...unwanted });
  delete writes.set;
  if (dropped.length > 0) writes.disconnect = entries(dropped, present(target));
  writes.connect = wanted;
}

/** An upsert onto a deleted row is a create. */
async function settleUpsert({ writes }: Pending, deleted: Args, read: Read): Promise<void> {
  if ((await read(deleted, 1)).length === 0) return;
  writes.create = (writes.upsert as Args).create;
  delete writes.upsert;
}

/** A nested `updateMany` or `deleteMany` leaves out the hidden rows by their keys. */
async function spareHidden({ relation, key, writes }: Pending, read: Read): Promise<void> {
  const { target } = relation;
  const rows = await read(hidden(target));
  if (rows.length === 0) return;
  const others = { NOT: among(rows, target.key.fields) };
  writes[key] = mapArgs(writes[key], (entry) =>
    key === 'deleteMany' ? and(entry, others) : { ...entry, where: and(entry.where, others) },
  );
}
