import type { Args } from '../args.ts';
import { errors } from '../errors.ts';
import type { Removal } from '../rewrite/data.ts';
import { applyMasks } from '../rewrite/mask.ts';
import { reads } from '../rewrite/plan.ts';
import type { Call, Plan } from '../rewrite/plan.ts';
import type { ParanoidModel } from '../schema/graph.ts';
import { prepareCascade } from '../steps/cascade.ts';
import type { Database, Send } from '../steps/database.ts';
import { settleLinks } from '../steps/links.ts';
import { restoreMany, restoreOne } from '../steps/restore.ts';
import { updateInSteps } from '../steps/update.ts';
import { batchOf, forward } from './internals.ts';
import type { Client, Query, Transaction } from './internals.ts';
import { atomically, databaseIn, inTurn } from './transaction.ts';

type Steps = (db: Database, send: Send) => Promise<unknown>;

/** Carries out a plan. `plain` is the client without any extension. */
export function execute(
  plain: Client,
  query: Query,
  outer: Transaction | undefined,
  call: Call,
  plan: Plan,
): Promise<unknown> {
  const { masks, writes } = plan;
  const mask = masks.length > 0 ? (result: unknown) => applyMasks(result, masks) : undefined;
  const send = (args: Args, pinned?: Transaction): Promise<unknown> =>
    forward(query, plan.operation, args, pinned, mask);
  if (reads.has(plan.operation)) return send(plan.args);

  const steps = stepsOf(call, plan);
  if (steps && call.batched) {
    throw errors.inBatch(`a cascade in ${call.model.delegate}.${call.operation}`);
  }
  const run = (): Promise<unknown> => {
    if (!steps) return inTurn(outer, () => send(plan.args));
    return atomically(plain, outer, (transaction, yieldTo) =>
      steps(databaseIn(plain, transaction), (args) => yieldTo(() => send(args, transaction))),
    );
  };
  if (!writes) return run();
  const inBatch = call.batched ? removalsIn(batchOf(outer!)) : [];
  const earlier = writes.pending.length > 0 && [...inBatch];
  for (const removal of writes.removals) inBatch.push(removal);
  return earlier ? settleLinks(databaseIn(plain, outer), writes.pending, earlier).then(run) : run();
}

const batches = new WeakMap<object, Removal[]>();

/** The deletes so far in a batch, which no read can see yet. */
function removalsIn(batch: object): Removal[] {
  if (!batches.has(batch)) batches.set(batch, []);
  return batches.get(batch)!;
}

/** The queries of a call that needs more than one. */
function stepsOf(call: Call, { args, writes, earlier }: Plan): Steps | undefined {
  const { model } = call;
  if (call.intent === 'restore') {
    const restore = call.operation === 'update' ? restoreOne : restoreMany;
    if (!model.marker?.cascades || !model.marker.stamped) return undefined;
    return (db, send) => restore(db, model as ParanoidModel, args, send);
  }
  const roots = writes?.deletion.models.filter(({ marker }) => marker.cascades) ?? [];
  if (roots.length === 0 && !earlier?.length) return undefined;
  return async (db, send) => {
    const cascade = roots.length > 0 ? await prepareCascade(db, call, roots, writes!) : undefined;
    if (call.operation === 'update' || call.operation === 'upsert') {
      return updateInSteps(db, model, { args, earlier, cascade }, send);
    }
    const result = await send(args);
    await cascade?.(result);
    return result;
  };
}
