// An update that sets the marker cascades like `delete`. An update that clears the marker restores
// the children like `restore`.
import { isArgs } from '../args.ts';
import type { Args } from '../args.ts';
import { errors, logWarnings } from '../messages.ts';
import { Deletion } from '../rewrite/deletion.ts';
import { writtenTo } from '../rewrite/handwritten.ts';
import { plainWhere, selectFields } from '../rewrite/keys.ts';
import { updates } from '../rewrite/plan.ts';
import type { Call, Plan } from '../rewrite/plan.ts';
import { needsMarker } from '../rewrite/where.ts';
import { isParanoid } from '../schema/graph.ts';
import type { ParanoidModel } from '../schema/graph.ts';
import { deleteBelow } from './cascade.ts';
import type { Database, Run, Send } from './database.ts';
import { at, groupByTimestamp, isStamped, restoreMany, restoreOne } from './restore.ts';
import { readAgain, walk } from './walk.ts';

const dataOf = (operation: string, args: Args): unknown =>
  operation === 'upsert' ? args.update : args.data;

/** Returns the steps for an update that writes a cascading model's marker, or else undefined. */
export function chooseMarkerWrite(call: Call, plan: Plan): Run | undefined {
  const { model, operation } = call;
  if (!isParanoid(model) || !model.marker.cascades || !updates.has(operation)) return undefined;
  const { field, isLive, stamped } = model.marker;
  const value = writtenTo(field, dataOf(operation, plan.args));
  if (value === undefined) return undefined;
  if (isArgs(value)) {
    plan.writes.context.warn(logWarnings.computedMarker(`${model.name}.${field}`));
    return undefined;
  }
  if (!isLive(value)) return (db, args, send) => setMarker(db, model, operation, args, send);

  const seesDeleted = call.visibility !== undefined || !needsMarker(model, call.args.where);
  if (!stamped || !seesDeleted) return undefined;
  const restore = operation.includes('Many') ? restoreMany : restoreOne;
  return (db, args, send) => restore(db, model, args, send);
}

/**
 * Runs an update that sets the marker, and cascades from its rows. Other rows may already have the
 * caller's timestamp, so the keys are read before the update.
 */
async function setMarker(
  db: Database,
  model: ParanoidModel,
  operation: string,
  args: Args,
  send: Send,
): Promise<unknown> {
  const { field, stamped, isLive, deleted } = model.marker;
  const data = dataOf(operation, args);
  const select = selectFields([...model.key.fields, field]);
  const before = await db.findMany(model, { where: plainWhere(model, args.where), select });
  const result = await send(args);
  const count = countOf(operation, result) ?? before.length;
  if (count > before.length) throw errors.rowsChanged(model.name);

  // The update may have changed the key as well.
  for (const name of model.key.fields) {
    const value = writtenTo(name, data);
    if (value !== undefined) for (const row of before) row[name] = value;
  }
  const stamp = stamped ? new Date(writtenTo(field, data) as Date | string) : undefined;
  const written = stamp ? { [field]: stamp } : deleted();
  const wereLive = before.filter((row) => isLive(row[field]));
  const rows = await readAgain(db, model, wereLive, written);
  await deleteBelow(db, [{ model, rows }], new Deletion(stamp));
  if (!stamp) return result;

  // If a deleted row gets a new timestamp, the rows that were deleted with it need that timestamp
  // too. Otherwise a restore would not find them.
  let found = rows.length;
  const wereDeleted = before.filter((row) => !isLive(row[field]));
  for (const [deletedAt, group] of groupByTimestamp(model, wereDeleted)) {
    const moved = await readAgain(db, model, group, written);
    found += moved.length;
    if (+deletedAt === +stamp) continue;
    await walk(db, [{ model, rows: moved }], {
      enters: isStamped,
      where: ({ marker }) => ({ [marker.field]: at(deletedAt) }),
      data: ({ marker }) => ({ [marker.field]: stamp }),
    });
  }
  if (found < count) throw errors.coarseColumn(`${model.name}.${field}`);
  return result;
}

/** Returns how many rows an update changed. For an upsert, that is unknown. */
function countOf(operation: string, result: unknown): number | undefined {
  if (operation === 'updateMany') return (result as { count: number }).count;
  if (operation === 'updateManyAndReturn') return (result as unknown[]).length;
  return operation === 'update' ? 1 : undefined;
}
