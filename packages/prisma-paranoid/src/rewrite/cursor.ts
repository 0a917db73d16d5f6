import { and, isArgs, isGiven, toList } from '../args.ts';
import type { Args } from '../args.ts';
import type { Model } from '../schema/graph.ts';
import { plainWhere } from './keys.ts';
import { liveRelations, liveWhere, scopeOf } from './where.ts';

/**
 * The `where` of a find, over live rows. `skip: 1` is there to pass over the cursor's own row, and
 * would swallow a live one if that had been deleted. So it is let in, to be the one skipped.
 */
export function pageWhere(model: Model, { where, cursor, skip, distinct }: Args): unknown {
  const skipsCursor = isArgs(cursor) && typeof skip === 'number' && skip >= 1;
  const scope = skipsCursor && scopeOf(model, where);
  // With `distinct`, that row could push a live one out.
  if (!scope || (isGiven(distinct) && toList(distinct).length > 0)) return liveWhere(model, where);
  const OR = [scope, plainWhere(model, cursor)];
  return and(liveRelations(model, where), { OR });
}
