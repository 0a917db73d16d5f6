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
 * Marks a request that has already waited in its transaction's queue (see turns.ts). If this
 * extension is applied twice, the second copy must not wait again.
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

/** Sends the plan's query with these arguments, and applies the plan's masks to its result. */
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
 * Runs a plan. `plain` is the client without any extension. For a write, this must be called from
 * the last hook. A later hook would run inside the transaction, and could wait there for a second
 * connection while the pool is empty.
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
 * Whether to retry an upsert that fails. With `deletedAt: null` in its `where`, Prisma 5.22 to 7.10
 * read and then insert, instead of using `ON CONFLICT`. So one of two concurrent upserts fails.
 * Retries can be removed once Prisma uses `ON CONFLICT` with such a filter.
 *
 * Inside a transaction, a retry only helps on PostgreSQL. SQLite has only one writer, and MySQL
 * would not see the new row.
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
      // MySQL and MariaDB can report racing inserts as a deadlock (P2034). A deadlock also ends the
      // caller's transaction, so it is only retried outside one.
      const lostRace = code === 'P2002' || (code === 'P2034' && !outer);
      if (!lostRace || attempt === tries) throw error;
      if (code === 'P2002' && (await isKeyInTrash(databaseIn(plain, outer), call, plan))) {
        addAdvice(error as Error, advice.keyInTrash(call.model.name));
        throw error;
      }
    }
  }
}

/** Whether an upsert matches only a deleted or hidden row. If so, a retry would fail too. */
async function isKeyInTrash(
  db: Database,
  { model, args, visibility }: Call,
  plan: Plan,
): Promise<boolean> {
  if (visibility || (await db.count(model, { where: plainWhere(model, plan.args.where) })) > 0) {
    return false;
  }
  return (
    (await db.count(model, { where: { AND: [plainWhere(model, args.where), absent(model)] } })) > 0
  );
}
