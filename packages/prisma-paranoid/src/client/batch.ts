// Prisma sends a batch, `$transaction([...])`, as one request. So no query in it can depend on the
// result of another. If a batch contains a call that needs several queries, such as a cascading
// delete, this file runs the whole batch in an interactive transaction instead. That happens after
// all extensions, so each sees its call once, and receives the result after the commit.
import { handlerOf, interceptBatches, optionsOf, placeIn } from './internals.ts';
import type { BatchMember, Client, Transaction } from './internals.ts';
import { inNewTransaction } from './transaction.ts';

interface Gathering {
  members: Map<number, BatchMember>;
  /** The results, keyed by position in the batch. */
  results: Promise<Map<number, unknown>>;
}

interface Batches {
  /** The batches that must run in an interactive transaction, identified by their locks. */
  marked: WeakSet<object>;
  /** The batches whose transaction is being opened, keyed by their locks. */
  gathering: WeakMap<object, Gathering>;
}

const byHandler = new WeakMap<object, Batches>();

/** Makes the batch run in an interactive transaction. Call it before the batch's lock resolves. */
export function makeInteractive(plain: Client, batch: Transaction): Batches {
  const known = byHandler.get(handlerOf(plain));
  const batches = known ?? { marked: new WeakSet(), gathering: new WeakMap() };
  if (!known) {
    interceptBatches(plain, (other, member) =>
      batches.marked.has(placeIn(other).lock) ? add(plain, batches, other, member) : undefined,
    );
    byHandler.set(handlerOf(plain), batches);
  }
  batches.marked.add(placeIn(batch).lock);
  return batches;
}

/** Runs a call that needs several queries, at its position in a batch. */
export async function runInBatch(
  plain: Client,
  batch: Transaction,
  member: BatchMember,
): Promise<unknown> {
  const batches = makeInteractive(plain, batch);
  await placeIn(batch).lock;
  return add(plain, batches, batch, member);
}

async function add(
  plain: Client,
  { gathering }: Batches,
  batch: Transaction,
  member: BatchMember,
): Promise<unknown> {
  const { lock, index } = placeIn(batch);
  if (!gathering.has(lock)) {
    const members = new Map<number, BatchMember>();
    // The lock releases all queries of the batch at once. So every one of them has been added to
    // `members` before the transaction opens.
    const run = (transaction: Transaction): Promise<Map<number, unknown>> => {
      gathering.delete(lock);
      return runInOrder(members, transaction);
    };
    const results = inNewTransaction(plain, run, optionsOf(plain, batch));
    gathering.set(lock, { members, results });
  }
  const { members, results } = gathering.get(lock)!;
  members.set(index, member);
  return (await results).get(index);
}

async function runInOrder(
  members: Map<number, BatchMember>,
  transaction: Transaction,
): Promise<Map<number, unknown>> {
  const results = new Map<number, unknown>();
  for (const [index, member] of [...members].sort(([a], [b]) => a - b)) {
    results.set(index, await member(transaction));
  }
  return results;
}
