import { and } from '../args.ts';
import type { Args } from '../args.ts';
import { among, inChunks, selectFields } from '../rewrite/keys.ts';
import type { ParanoidModel } from '../schema/graph.ts';
import type { Database, Send } from './database.ts';
import { deletePrunable, nests } from './prunable.ts';

/**
 * Runs `$onlyDeleted().model.forceDeleteMany(args)`, and keeps the rows that `prune` would keep.
 */
export async function emptyTrash(
  db: Database,
  model: ParanoidModel,
  args: Args,
  send: Send,
): Promise<unknown> {
  const { fields } = model.key;
  const rows = await db.findMany(model, { where: args.where, select: selectFields(fields) });
  const limit = typeof args.limit === 'number' ? args.limit : undefined;
  let total = 0;
  for (;;) {
    const earlier = total;
    for (const page of inChunks(rows, fields.length)) {
      const where = and(model.marker.deleted(), among(page, fields));
      const batch = { ...args, where, ...(limit !== undefined && { limit: limit - total }) };
      const result = await deletePrunable(db, model, undefined, batch, send);
      total += (result as { count: number }).count;
      if (total === limit) return { count: total };
    }
    if (total === earlier || !nests(model)) return { count: total };
  }
}
