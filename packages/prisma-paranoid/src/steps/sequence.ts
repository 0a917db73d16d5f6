import type { Args } from '../args.ts';
import { selectFields, uniqueWhere } from '../rewrite/keys.ts';
import type { Model } from '../schema/graph.ts';
import type { Database, Send } from './database.ts';

/** Runs the nested writes that could not share the caller's query, and then that query. */
export async function updateInTurn(
  db: Database,
  model: Model,
  earlier: Args[],
  args: Args,
  send: Send,
): Promise<unknown> {
  const select = selectFields(model.key.fields);
  const row = await db.findUnique(model, { where: args.where, select });
  if (!row) return send(args);
  // The first writes may change whether the caller's filter matches.
  const where = uniqueWhere(model, row);
  for (const data of earlier) await db.update(model, { where, data, select });
  return send({ ...args, where });
}
