import { and, isArgs, isGiven, toList } from '../args.ts';
import type { Args } from '../args.ts';
import type { Model } from '../schema/graph.ts';
import { plainWhere } from './keys.ts';
import { liveRelations, liveWhere, scopeOf } from './where.ts';

/**
 * Returns the `where` of a find, limited to live rows. Callers use `skip: 1` to skip the cursor's
 * own row. If that row were deleted and filtered out, a live row would be skipped instead. So the
 * filter lets the cursor's row in.
 */
export function pageWhere(model: Model, { where, cursor, skip, distinct }: Args): unknown {
  const skipsCursor = isArgs(cursor) && typeof skip === 'number' && skip >= 1;
  const scope = skipsCursor && scopeOf(model, where);
  // With `distinct`, that row could push a live one out.
  if (!scope || (isGiven(distinct) && toList(distinct).length > 0)) return liveWhere(model, where);
  const OR = [scope, plainWhere(model, cursor)];
  return and(liveRelations(model, where), { OR });
}
