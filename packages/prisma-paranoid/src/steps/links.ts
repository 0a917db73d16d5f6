import type { PendingSet } from '../rewrite/data.ts';
import { selectFields, uniqueWhere } from '../rewrite/keys.ts';
import type { Database } from './database.ts';

/**
 * Adds to each `set` the deleted rows that are linked now, so that a restore finds its links.
 * Prisma skips an entry that matches nothing, so the write itself decides which are deleted.
 * With `everyLink`, live rows are listed too: they may be deleted before the `set` runs.
 */
export async function keepDeletedLinks(
  db: Database,
  sets: PendingSet[],
  everyLink: boolean,
): Promise<void> {
  for (const { relation, linked, list } of sets) {
    const { target } = relation;
    const deleted = target.marker!.deleted();
    const where = everyLink ? linked : { ...linked, ...deleted };
    const rows = await db.findMany(target, { where, select: selectFields(target.key.fields) });
    for (const row of rows) list.push({ ...uniqueWhere(target, row), ...deleted });
  }
}
