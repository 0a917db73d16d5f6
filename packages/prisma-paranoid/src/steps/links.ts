import { and, mapArgs, toList } from '../args.ts';
import type { Args } from '../args.ts';
import type { Pending } from '../rewrite/data.ts';
import { among, plainWhere, selectFields, uniqueWhere } from '../rewrite/keys.ts';
import { absent, hidden, present } from '../rewrite/presence.ts';
import type { Database } from './database.ts';

/** A `set` that lists more deleted rows than this could exceed SQLite's limit on parameters. */
const manyLinks = 200;

/** Looks up the linked rows that are deleted or hidden, and adjusts each write to skip them. */
export async function adjustLinks(db: Database, pending: Pending[]): Promise<void> {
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
    if (write.key === 'set') await adjustSet(write, { OR }, read);
    else if (write.key === 'upsert') await adjustUpsert(write, { OR }, read);
    else await excludeHidden(write, read);
  }
}

type Read = (where: Args, take?: number) => Promise<Args[]>;

/**
 * Adds the linked deleted rows to a `set`, so that they still have their links after a restore. If
 * there are too many, it replaces the `set` with a `disconnect` and a `connect`.
 */
async function adjustSet({ relation, writes }: Pending, deleted: Args, read: Read): Promise<void> {
  const { target } = relation;
  const wanted = toList(writes.set);
  const unwanted = wanted.length > 0 && { NOT: wanted.map((where) => plainWhere(target, where)) };
  const alone = Object.keys(writes).length === 1;
  const kept = await read({ ...deleted, ...unwanted }, alone ? manyLinks + 1 : undefined);
  // Each entry repeats the read's condition, so it does not match a row that has changed since.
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

/** Replaces a nested upsert with a create if the linked row is deleted or hidden. */
async function adjustUpsert({ writes }: Pending, deleted: Args, read: Read): Promise<void> {
  if ((await read(deleted, 1)).length === 0) return;
  writes.create = (writes.upsert as Args).create;
  delete writes.upsert;
}

/** Adds a condition to a nested `updateMany` or `deleteMany` that excludes the hidden rows. */
async function excludeHidden({ relation, key, writes }: Pending, read: Read): Promise<void> {
  const { target } = relation;
  const rows = await read(hidden(target));
  if (rows.length === 0) return;
  const others = { NOT: among(rows, target.key.fields) };
  writes[key] = mapArgs(writes[key], (entry) =>
    key === 'deleteMany' ? and(entry, others) : { ...entry, where: and(entry.where, others) },
  );
}
