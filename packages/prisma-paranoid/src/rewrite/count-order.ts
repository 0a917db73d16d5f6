// Prisma accepts no filter in `orderBy: { posts: { _count: 'desc' } }`, so it counts deleted and
// hidden posts too (https://github.com/prisma/orm/issues/14598, last seen in 7.10). This file and
// steps/count-order.ts can be removed once Prisma accepts a `where` there.
import { givenKeys, isArgs, isGiven, toList } from '../args.ts';
import type { Args } from '../args.ts';
import { logWarnings } from '../messages.ts';
import { canBeAbsent, placeOf } from '../schema/graph.ts';
import type { Model, Relation } from '../schema/graph.ts';
import type { Context } from './context.ts';

/** An order whose first sort key is a count, in a find that this package can sort itself. */
export interface CountOrder {
  relation: Relation;
  descending: boolean;
  /** The sort keys after the count. */
  rest: unknown[];
}

const sortable = new Set(['findMany', 'findFirst', 'findFirstOrThrow']);

export function countOrderOf(model: Model, operation: string, args: Args): CountOrder | undefined {
  if (!isGiven(args.orderBy) || !sortable.has(operation)) return undefined;
  const keys = toList(args.orderBy).filter((key) => !isArgs(key) || givenKeys(key).length > 0);
  const [first, ...rest] = keys;
  if (!isArgs(first)) return undefined;
  const [name, ...others] = givenKeys(first);
  const relation = model.relations.get(name!);
  if (!relation?.list || !canBeAbsent(relation.target) || others.length > 0) return undefined;
  const direction = (first[name!] as Args | null)?._count;
  if (direction !== 'asc' && direction !== 'desc') return undefined;
  if (model.key.fields.length === 0 || !isPlainPage(args)) return undefined;
  return { relation, descending: direction === 'desc', rest };
}

/** Returns false for a malformed `skip` or `take`, which is left for Prisma to reject. */
function isPlainPage({ cursor, distinct, skip, take }: Args): boolean {
  if (isGiven(cursor) || toList(distinct).length > 0) return false;
  if (isGiven(skip) && !(Number.isInteger(skip) && (skip as number) >= 0)) return false;
  return !isGiven(take) || Number.isInteger(take);
}

/** Logs a warning for each count in `orderBy` that includes deleted or hidden rows. */
export function warnOfCounts(model: Model, orderBy: unknown, context: Context): void {
  for (const key of toList(orderBy)) {
    if (!isArgs(key)) continue;
    for (const name in key) {
      const relation = model.relations.get(name);
      if (!relation || !isArgs(key[name])) continue;
      if (!relation.list) warnOfCounts(relation.target, key[name], context);
      else if (canBeAbsent(relation.target)) {
        context.warn(logWarnings.countsDeleted(placeOf(relation)));
      }
    }
  }
}
