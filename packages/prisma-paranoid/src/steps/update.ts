import { isArgs } from '../args.ts';
import type { Args } from '../args.ts';
import { selectFields, uniqueWhere } from '../rewrite/keys.ts';
import type { Model } from '../schema/graph.ts';
import type { Database, Send } from './database.ts';

interface Update {
  /** The arguments of an `update` or an `upsert`. */
  args: Args;
  /** Nested writes that must run first, as separate updates. */
  earlier: Args[];
  /** Cascades from the rows that the nested deletes marked. */
  cascade?: (result: unknown) => Promise<void>;
}

/** Runs an update whose nested writes need queries before it or after it. */
export async function updateInSteps(
  db: Database,
  model: Model,
  { args, earlier, cascade }: Update,
  send: Send,
): Promise<unknown> {
  const select = selectFields(model.key.fields);
  const row = await db.findUnique(model, { where: args.where, select });
  // The writes may change whether the caller's filter matches, so the row is identified by its key.
  const where = row && uniqueWhere(model, row);
  if (where) for (const data of earlier) await db.update(model, { where, data, select });
  const result = await send(where && earlier.length > 0 ? { ...args, where } : args);
  if (!cascade) return result;

  await cascade(result);
  if (!where || !showsRelations(model, args)) return result;
  // The result may contain rows that the cascade has just deleted. An empty update reads it again.
  if (!(await db.findUnique(model, { where, select }))) return result;
  return send({ ...args, where, ['data' in args ? 'data' : 'update']: {} });
}

function showsRelations(model: Model, { include, select }: Args): boolean {
  const keys = [include, select].filter(isArgs).flatMap((fields) => Object.keys(fields));
  return keys.some((key) => key === '_count' || model.relations.has(key));
}
