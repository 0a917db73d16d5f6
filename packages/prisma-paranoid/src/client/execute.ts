import type { Args } from '../args.ts';
import { errors } from '../errors.ts';
import { applyMasks } from '../rewrite/mask.ts';
import type { Call, Plan } from '../rewrite/plan.ts';
import type { ParanoidModel } from '../schema/graph.ts';
import { cascadeDelete } from '../steps/cascade.ts';
import type { Database, Send } from '../steps/database.ts';
import { keepDeletedLinks } from '../steps/links.ts';
import { restoreMany, restoreOne } from '../steps/restore.ts';
import { updateInTurn } from '../steps/sequence.ts';
import { forward } from './internals.ts';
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
  const send = (args: Args, transaction = outer): Promise<unknown> =>
    forward(query, plan.operation, args, transaction, mask);
  if (!/^(create|update|upsert|delete)/.test(plan.operation)) return send(plan.args);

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
  if (!writes?.sets.length) return run();
  const everyLink = call.batched || writes.deletion.models.length > 0;
  return keepDeletedLinks(databaseIn(plain, outer), writes.sets, everyLink).then(run);
}

/** The queries of a call that needs more than one. */
function stepsOf(call: Call, { args, writes, earlier }: Plan): Steps | undefined {
  const { model } = call;
  if (call.intent === 'restore') {
    const restore = call.operation === 'update' ? restoreOne : restoreMany;
    if (!model.marker!.cascades) return undefined;
    return (db, send) => restore(db, model as ParanoidModel, args, send);
  }
  const roots = writes?.deletion.models.filter(({ marker }) => marker.cascades) ?? [];
  if (roots.length === 0 && !earlier?.length) return undefined;
  return async (db, send) => {
    const result = await (earlier?.length
      ? updateInTurn(db, model, earlier, args, send)
      : send(args));
    if (roots.length > 0) await cascadeDelete(db, call, roots, writes!.deletion);
    return result;
  };
}
