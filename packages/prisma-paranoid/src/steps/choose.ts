import type { Args } from '../args.ts';
import { plainWhere } from '../rewrite/keys.ts';
import type { Call, Plan } from '../rewrite/plan.ts';
import { hasReusableCursor, isReusable, mayMatchSeveral } from '../rewrite/reusable.ts';
import { isParanoid } from '../schema/graph.ts';
import { prepareCascade } from './cascade.ts';
import type { Database, Send } from './database.ts';
import { settleLinks } from './links.ts';
import { deletePrunable, guardedRelations } from './prunable.ts';
import { restoreMany, restoreOne } from './restore.ts';
import { atMostOne, pinCursors, pinRow } from './unique.ts';
import { updateInSteps } from './update.ts';

type Run = (db: Database, args: Args, send: Send) => Promise<unknown>;

/** The queries of a call that needs more than one. */
export interface Steps {
  /** Whether they need a transaction: look-ups before a single write do not. */
  atomic: boolean;
  /** Settles the nested writes, in place. It must run once, however often `run` is tried. */
  prepare(db: Database): Promise<void>;
  run: Run;
}

const forOneRow = new Set(['findUnique', 'findUniqueOrThrow', 'update', 'upsert', 'delete']);

/** The steps of a call, or undefined if its query can be sent as it is. */
export function chooseSteps(call: Call, plan: Plan): Steps | undefined {
  const { model, operation, view } = call;
  const { pending, reusable } = plan.writes;
  const write = chooseWrite(call, plan);
  const checksKey = needsKeyCheck(call, plan);
  const hasCursor = hasReusableCursor(model, plan.args);
  if (!write && !checksKey && !hasCursor && pending.length + reusable.length === 0) {
    return undefined;
  }
  return {
    atomic: write !== undefined,
    async prepare(db) {
      for (const rows of reusable) await atMostOne(db, rows.model, rows.where());
      await settleLinks(db, pending);
    },
    async run(db, given, send) {
      let args = given;
      if (hasCursor) args = await pinCursors(db, model, args, call.args, view !== undefined);
      if (checksKey && operation.startsWith('find')) {
        await atMostOne(db, model, plainWhere(model, args.where));
      } else if (checksKey) args = await pinRow(db, model, args);
      return write ? write(db, args, send) : send(args);
    },
  };
}

function needsKeyCheck({ model, operation, args, view, intent }: Call, plan: Plan): boolean {
  // A soft delete only ever matches a live row.
  if (!forOneRow.has(operation) || (operation === 'delete' && !intent)) return false;
  const seesDeleted = view !== undefined || intent !== undefined;
  return mayMatchSeveral(model, args.where, seesDeleted) && isReusable(model, plan.args.where);
}

function chooseWrite(call: Call, { writes, earlier }: Plan): Run | undefined {
  const { model, operation, pruneBefore } = call;
  if (pruneBefore) {
    if (!isParanoid(model) || guardedRelations(model).length === 0) return undefined;
    return (db, args, send) => deletePrunable(db, model, pruneBefore, args, send);
  }
  if (call.intent === 'restore') {
    if (!isParanoid(model) || !model.marker.cascades || !model.marker.stamped) return undefined;
    const restore = operation === 'update' ? restoreOne : restoreMany;
    return (db, args, send) => restore(db, model, args, send);
  }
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
