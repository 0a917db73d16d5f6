import type { Args } from '../args.ts';
import type { Model } from '../schema/graph.ts';
import type { Database } from '../steps/database.ts';
import { runIn, transactionBehind } from './internals.ts';
import type { Client, Transaction } from './internals.ts';

/**
 * The limits of the transactions that this package opens. A plain delete has no time limit, so
 * users would not expect Prisma's default timeout of five seconds.
 */
const ownLimits = { maxWait: 60_000, timeout: 600_000 };

type Work<T> = (transaction: Transaction) => Promise<T>;

export function databaseIn(client: Client, transaction: Transaction | undefined): Database {
  type Delegate = Record<string, (args: Args) => PromiseLike<never>>;
  const method = (name: keyof Database) => (model: Model, args: Args) =>
    runIn(transaction, (client[model.delegate] as Delegate)[name]!(args));
  return {
    column: (model, field) => (client[model.delegate] as { fields: Args }).fields[field],
    count: method('count'),
    findMany: method('findMany'),
    findUnique: method('findUnique'),
    findFirstOrThrow: method('findFirstOrThrow'),
    update: method('update'),
    updateMany: method('updateMany'),
  };
}

export function inNewTransaction<T>(client: Client, work: Work<T>, options: Args = {}): Promise<T> {
  const run = async (tx: Client): Promise<T> => work(await transactionBehind(tx));
  return client.$transaction(run, { ...ownLimits, ...options });
}

/**
 * Runs `work` so that either all its queries take effect, or none do. Inside the caller's
 * transaction it uses a savepoint, because the caller may catch the error and still commit.
 */
export async function atomically<T>(
  client: Client,
  outer: Transaction | undefined,
  work: Work<T>,
): Promise<T> {
  if (!outer) return inNewTransaction(client, work);
  // Savepoints nest if the extension is applied twice. MariaDB 10.11 drops a savepoint whose name
  // is used again, so each gets a random name.
  const name = `prisma_paranoid_${Math.random().toString(36).slice(2)}`;
  const run = (command: string): Promise<unknown> =>
    runIn(outer, client.$executeRawUnsafe(`${command} ${name}`));
  await run('SAVEPOINT');
  try {
    const result = await work(outer);
    await run('RELEASE SAVEPOINT');
    return result;
  } catch (error) {
    // The rollback fails only if the whole transaction has ended. The first error explains that
    // better.
    await run('ROLLBACK TO SAVEPOINT')
      .then(() => run('RELEASE SAVEPOINT'))
      .catch(() => {});
    throw error;
  }
}
