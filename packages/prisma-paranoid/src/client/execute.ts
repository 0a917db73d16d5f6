import type { Args } from '../args.ts';
import { advice } from '../messages.ts';
import { plainWhere } from '../rewrite/keys.ts';
import { applyMasks } from '../rewrite/mask.ts';
import type { Call, Plan } from '../rewrite/plan.ts';
import { absent } from '../rewrite/presence.ts';
import { canBeAbsent } from '../schema/graph.ts';
import { chooseSteps } from '../steps/choose.ts';
import type { Steps } from '../steps/choose.ts';
import type { Database } from '../steps/database.ts';
import { addAdvice } from './advice.ts';
import { runInBatch } from './batch.ts';
import { forward, providerOf, requestOf, transactionOf, withNote } from './internals.ts';
import type { Client, Query, Transaction } from './internals.ts';
import { atomically, databaseIn } from './transaction.ts';
import { inTurn } from './turns.ts';

/**
 * Marks a request that already has its turn. If this extension is applied twice, the second copy
 * must not wait.
 */
const hasTurn = Symbol('hasTurn');

/**
 * The second try normally finds the row of the upsert that won the race. More tries are needed if
 * the winner has not committed yet, or its row is gone again.
 */
const upsertTries = 5;

const noSteps: Steps = {
  atomic: false,
  prepare: () => Promise.resolve(),
  run: (_, args, send) => send(args),
};

/** Passes the plan's query on with these arguments, and masks its result. */
export function send(
  query: Query,
  { operation, masks }: Plan,
  args: Args,
  transaction?: Transaction,
): Promise<unknown> {
  const inspect = masks.length > 0 ? (result: unknown) => applyMasks(result, masks) : undefined;
  return forward(query, operation, args, { transaction, inspect });
}

/**
 * Carries out a plan. `plain` is the client without any extension. No other extension may follow
 * a write: it would run inside the transaction, and could wait there for a second connection.
 */
export function execute(plain: Client, query: Query, call: Call, plan: Plan): Promise<unknown> {
  const outer = transactionOf(query);
  const steps = chooseSteps(call, plan);
  const tries = retriesUpsert(plain, call, outer) ? upsertTries : 1;
  const single = !steps && tries === 1;
  const run = single
    ? () => send(query, plan, plan.args)
    : (transaction?: Transaction) =>
        runSteps(plain, transaction, steps ?? noSteps, tries, query, call, plan);
  if (!outer) return run();
  if (outer.kind === 'batch') return single ? run() : runInBatch(plain, outer, run);

  if (requestOf(query)[hasTurn]) return run(outer);
  return inTurn(outer, !single, () => run(outer));
}

/**
 * The filter for live rows makes Prisma read and then insert, where it would have used
 * `ON CONFLICT`. So of two concurrent upserts one fails, and must try again. Within a transaction
 * that helps on PostgreSQL alone: SQLite has one writer, and MySQL would not see the new row.
 */
function retriesUpsert(plain: Client, call: Call, outer: Transaction | undefined): boolean {
  if (call.operation !== 'upsert' || !canBeAbsent(call.model)) return false;
  return !outer || providerOf(plain) === 'postgresql';
}

async function runSteps(
  plain: Client,
  outer: Transaction | undefined,
  steps: Steps,
  tries: number,
  query: Query,
  call: Call,
  plan: Plan,
): Promise<unknown> {
  const marked = withNote(query, hasTurn);
  const run = (transaction: Transaction | undefined): Promise<unknown> =>
    steps.run(databaseIn(plain, transaction), plan.args, (args) =>
      send(transaction ? marked : query, plan, args, transaction),
    );
  // On PostgreSQL a failed statement ends the transaction, unless there is a savepoint.
  const atomic = steps.atomic || (tries > 1 && outer !== undefined);

  await steps.prepare(databaseIn(plain, outer));
  for (let attempt = 1; ; attempt++) {
    try {
      return await (atomic ? atomically(plain, outer, run) : run(outer));
    } catch (error) {
      const code = (error as { code?: unknown } | undefined)?.code;
      // MySQL may end a race of inserts with a deadlock (P2034), which also ends any outer transaction.
      const lostRace = code === 'P2002' || (code === 'P2034' && !outer);
      if (!lostRace || attempt === tries) throw error;
      if (code === 'P2002' && (await isHeldInTrash(databaseIn(plain, outer), call, plan))) {
        addAdvice(error as Error, advice.keyInTrash(call.model.name));
        throw error;
      }
    }
  }
}

/** Whether an upsert matches an absent row and no other, so that another try would fail too. */
async function isHeldInTrash(
  db: Database,
  { model, args, view }: Call,
  plan: Plan,
): Promise<boolean> {
  if (view || (await db.count(model, { where: plainWhere(model, plan.args.where) })) > 0) {
    return false;
  }
  return (
    (await db.count(model, { where: { AND: [plainWhere(model, args.where), absent(model)] } })) > 0
  );
}
