import type { Args } from '../args.ts';
import type { Model } from '../schema/graph.ts';
import type { Database } from '../steps/database.ts';
import { refusesSelfFilter, runIn, transactionBehind } from './internals.ts';
import type { Client, Transaction } from './internals.ts';

/** A plain delete has no time limit, so Prisma's five seconds would come as a surprise. */
const ownTransaction = { maxWait: 60_000, timeout: 600_000 };

interface Turn {
  done: Promise<unknown>;
  /** Whether other extensions are running, whose own writes must not wait for this turn to end. */
  open: boolean;
}

/** Lets the work that it is given write in the same transaction. */
type Yield = <T>(work: () => Promise<T>) => Promise<T>;

/** By transaction: the call of several queries that holds a savepoint in it. */
const turns = new Map<Transaction['id'], Turn>();

export function databaseIn(client: Client, transaction: Transaction | undefined): Database {
  type Delegate = Record<string, (args: Args) => PromiseLike<never>>;
  const method = (name: keyof Database) => (model: Model, args: Args) =>
    runIn(transaction, (client[model.delegate] as Delegate)[name]!(args));
  return {
    refusesSelfFilter: refusesSelfFilter(client),
    findMany: method('findMany'),
    findUnique: method('findUnique'),
    findFirstOrThrow: method('findFirstOrThrow'),
    update: method('update'),
    updateMany: method('updateMany'),
  };
}

/** Holds a write back while a savepoint is open, whose rollback would silently undo it. */
export function inTurn<T>(
  transaction: Transaction | undefined,
  write: () => Promise<T>,
): Promise<T> {
  const turn = transaction?.kind === 'itx' && turns.get(transaction.id);
  return turn && !turn.open ? turn.done.then(() => inTurn(transaction, write)) : write();
}

/**
 * Runs several queries as one. Inside the caller's transaction it takes a savepoint, since the
 * caller may catch the error and commit.
 */
export function atomically<T>(
  client: Client,
  outer: Transaction | undefined,
  work: (transaction: Transaction, yieldTo: Yield) => Promise<T>,
): Promise<T> {
  if (!outer) {
    return client.$transaction(
      async (tx) => work(await transactionBehind(tx), (other) => other()),
      ownTransaction,
    );
  }
  const waiting = turns.get(outer.id);
  if (waiting) return waiting.done.then(() => atomically(client, outer, work));

  const yieldTo: Yield = (other) => {
    turn.open = true;
    return other().finally(() => (turn.open = false));
  };
  const result = withSavepoint(client, outer, () => work(outer, yieldTo)).finally(() =>
    turns.delete(outer.id),
  );
  const turn: Turn = { done: result.catch(() => {}), open: false };
  turns.set(outer.id, turn);
  return result;
}

async function withSavepoint<T>(
  client: Client,
  transaction: Transaction,
  work: () => Promise<T>,
): Promise<T> {
  const run = (command: string): Promise<unknown> =>
    runIn(transaction, client.$executeRawUnsafe(`${command} prisma_paranoid`));
  await run('SAVEPOINT');
  try {
    const result = await work();
    await run('RELEASE SAVEPOINT');
    return result;
  } catch (error) {
    // This fails only when the whole transaction is gone, which the first error explains better.
    await run('ROLLBACK TO SAVEPOINT')
      .then(() => run('RELEASE SAVEPOINT'))
      .catch(() => {});
    throw error;
  }
}
