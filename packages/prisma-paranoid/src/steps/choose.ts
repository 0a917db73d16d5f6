import { countOrderOf } from '../rewrite/count-order.ts';
import { plainWhere } from '../rewrite/keys.ts';
import type { Call, Plan } from '../rewrite/plan.ts';
import { hasReusableCursor, isReusable, mayMatchSeveral } from '../rewrite/reusable.ts';
import { isParanoid } from '../schema/graph.ts';
import { prepareCascade } from './cascade.ts';
import { findByLiveCount } from './count-order.ts';
import type { Database, Run } from './database.ts';
import { emptyTrash } from './empty-trash.ts';
import { adjustLinks } from './links.ts';
import { chooseMarkerWrite } from './marker-write.ts';
import { deletePrunable, guardedRelations } from './prunable.ts';
import { restoreMany, restoreOne } from './restore.ts';
import { atMostOne, pinCursors, pinRow } from './unique.ts';
import { updateInSteps } from './update.ts';

/** The queries of a call that needs more than one. */
export interface Steps {
  /** Whether the queries need a transaction. Look-ups before a single write do not. */
  atomic: boolean;
  /** Adjusts the nested writes, in place. It must run only once, even if `run` is retried. */
  prepare(db: Database): Promise<void>;
  run: Run;
}

const forOneRow = new Set(['findUnique', 'findUniqueOrThrow', 'update', 'upsert', 'delete']);

/** Returns the steps of a call, or undefined if the call needs only one query. */
export function chooseSteps(call: Call, plan: Plan): Steps | undefined {
  const { model, operation, visibility } = call;
  const { pending, reusable, context } = plan.writes;
  const write = chooseWrite(call, plan);
  const order =
    visibility || plan.keepsOrder ? undefined : countOrderOf(model, operation, plan.args);
  const main = order ? findByLiveCount(order, operation, context) : write;
  const checksKey = needsKeyCheck(call, plan);
  const hasCursor = hasReusableCursor(model, plan.args);
  if (!main && !checksKey && !hasCursor && pending.length + reusable.length === 0) {
    return undefined;
  }
  return {
    atomic: write !== undefined,
    async prepare(db) {
      for (const rows of reusable) await atMostOne(db, rows.model, rows.where());
      await adjustLinks(db, pending);
    },
    async run(db, given, send) {
      let args = given;
      if (hasCursor) args = await pinCursors(db, model, args, call.args, visibility !== undefined);
      if (checksKey && operation.startsWith('find')) {
        await atMostOne(db, model, plainWhere(model, args.where));
      } else if (checksKey) args = await pinRow(db, model, args);
      return main ? main(db, args, send) : send(args);
    },
  };
}

function needsKeyCheck({ model, operation, args, visibility, intent }: Call, plan: Plan): boolean {
  // A soft delete only ever matches a live row.
  if (!forOneRow.has(operation) || (operation === 'delete' && !intent)) return false;
  const seesDeleted = visibility !== undefined || intent !== undefined;
  return mayMatchSeveral(model, args.where, seesDeleted) && isReusable(model, plan.args.where);
}

function chooseWrite(call: Call, plan: Plan): Run | undefined {
  const { model, operation, visibility, intent, pruneBefore } = call;
  if (pruneBefore) {
    if (!isParanoid(model)) return undefined;
    return (db, args, send) => deletePrunable(db, model, pruneBefore, args, send);
  }
  if (visibility === 'onlyDeleted' && intent === 'force' && operation === 'deleteMany') {
    if (!isParanoid(model) || guardedRelations(model).length === 0) return undefined;
    return (db, args, send) => emptyTrash(db, model, args, send);
  }
  if (intent === 'restore') {
    if (!isParanoid(model) || !model.marker.cascades || !model.marker.stamped) return undefined;
    const restore = operation === 'update' ? restoreOne : restoreMany;
    return (db, args, send) => restore(db, model, args, send);
  }
  const outer = chooseMarkerWrite(call, plan);
  const inner = chooseDeletes(call, plan);
  if (!outer || !inner) return outer ?? inner;
  return (db, args, send) => outer(db, args, (changed) => inner(db, changed, send));
}

/** The queries for deletes that cascade, and for nested writes that cannot share one query. */
function chooseDeletes(call: Call, { writes, earlier }: Plan): Run | undefined {
  const { model, operation } = call;
  const roots = writes.deletion.models.filter(({ marker }) => marker.cascades);
  if (roots.length === 0 && earlier.length === 0) return undefined;
  return async (db, args, send) => {
    const cascade =
      roots.length > 0 ? await prepareCascade(db, { ...call, args }, roots, writes) : undefined;
    if (operation === 'update' || operation === 'upsert') {
      return updateInSteps(db, model, { args, earlier, cascade }, send);
    }
    const result = await send(args);
    await cascade?.(result);
    return result;
  };
}
