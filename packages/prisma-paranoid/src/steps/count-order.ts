import { and, isGiven } from '../args.ts';
import type { Args } from '../args.ts';
import { logWarnings } from '../messages.ts';
import { borrowField, removeBorrowed } from '../rewrite/borrow.ts';
import type { Borrowed } from '../rewrite/borrow.ts';
import type { Context } from '../rewrite/context.ts';
import type { CountOrder } from '../rewrite/count-order.ts';
import { among, inChunks, selectFields } from '../rewrite/keys.ts';
import { present } from '../rewrite/presence.ts';
import { placeOf } from '../schema/graph.ts';
import type { Model } from '../schema/graph.ts';
import type { Database, Run, Send } from './database.ts';
import { keyOf } from './row-set.ts';

/** The most rows that are sorted in memory. */
const maxRows = 50_000;

/** A find that reads the keys and live counts, sorts them, and then fetches the page. */
export function findByLiveCount(order: CountOrder, operation: string, context: Context): Run {
  const model = order.relation.source;
  return async (db, args, send) => {
    const sorted = await sortedKeys(db, order, args.where);
    if (!sorted) {
      context.warn(logWarnings.tooManyToSort(placeOf(order.relation), maxRows));
      return send(args);
    }
    const { orderBy, skip, take, ...rest } = args;
    const start = isGiven(skip) ? (skip as number) : 0;
    const size = isGiven(take) ? (take as number) : Infinity;
    // A negative `take` counts from the end.
    if (size < 0) sorted.reverse();
    const page = sorted.slice(start, start + Math.abs(size));
    if (operation === 'findMany') {
      return fetchPage(model, size < 0 ? page.reverse() : page, rest, send, context);
    }
    return send({ ...rest, where: and(rest.where, among(page.slice(0, 1), model.key.fields)) });
  };
}

/** Returns the sorted keys of the rows that match `where`, or undefined if there are too many. */
async function sortedKeys(
  db: Database,
  { relation, descending, rest }: CountOrder,
  where: unknown,
): Promise<Args[] | undefined> {
  const { source, target, name } = relation;
  const { fields } = source.key;
  const rows = await db.findMany(source, {
    ...(isGiven(where) && { where }),
    select: { ...selectFields(fields), _count: { select: { [name]: { where: present(target) } } } },
    // The key breaks ties, so that no row appears on two pages.
    orderBy: [...rest, ...fields.map((field) => ({ [field]: 'asc' }))],
    take: maxRows + 1,
  });
  if (rows.length > maxRows) return undefined;
  const count = (row: Args): number => (row._count as Record<string, number>)[name]!;
  return rows.sort((a, b) => (descending ? count(b) - count(a) : count(a) - count(b)));
}

async function fetchPage(
  model: Model,
  page: Args[],
  given: Args,
  send: Send,
  context: Context,
): Promise<Args[]> {
  const { fields } = model.key;
  const borrowed: Borrowed[] = [];
  let args = given;
  for (const field of fields) args = borrowField(model, args, field, borrowed, context);

  const byKey = new Map<string, Args>();
  // Half of a statement's parameters are left for the caller's filter. The query is sent even for
  // an empty page, so that Prisma validates its arguments.
  for (const keys of page.length > 0 ? inChunks(page, fields.length * 2) : [[]]) {
    const rows = (await send({ ...args, where: and(args.where, among(keys, fields)) })) as Args[];
    for (const row of rows) byKey.set(keyOf(model, row), row);
  }
  const rows = page.map((key) => byKey.get(keyOf(model, key))).filter((row) => row !== undefined);
  for (const row of rows) removeBorrowed(row, borrowed);
  return rows;
}
