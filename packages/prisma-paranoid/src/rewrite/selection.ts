import { isArgs } from '../args.ts';
import type { Args } from '../args.ts';
import { canBeAbsent } from '../schema/graph.ts';
import type { Model, Relation } from '../schema/graph.ts';
import { borrowField, borrowParent, isSelected } from './borrow.ts';
import type { Context } from './context.ts';
import { warnOfCounts } from './count-order.ts';
import { pageWhere } from './cursor.ts';
import type { Mask } from './mask.ts';

/**
 * Rewrites `args` so that `include` and `select` ignore deleted rows. Filtering that no argument
 * can express is added to `masks`, which are applied to the result.
 */
export function liveSelection(model: Model, args: Args, masks: Mask[], context: Context): Args {
  let result = args;
  for (const kind of ['select', 'include']) {
    const selection = args[kind];
    if (!isArgs(selection)) continue;
    const fields = { ...selection };
    for (const key in selection) {
      const value = selection[key];
      const relation = model.relations.get(key);
      if (relation) {
        if (isSelected(value)) fields[key] = liveRelation(relation, argsOf(value), masks, context);
      } else if (key === '_count') fields[key] = liveCount(model, value);
    }
    result = { ...result, [kind]: fields };
  }
  return result;
}

function argsOf(value: unknown): Args {
  return isArgs(value) ? value : {};
}

function liveRelation(relation: Relation, given: Args, masks: Mask[], context: Context): Args {
  const { name, target, list, optional, rule } = relation;
  const mask: Mask = { field: name, children: [], borrowed: [] };
  let args = given;
  if (list) warnOfCounts(target, given.orderBy, context);
  if (rule !== 'keep' && canBeAbsent(target)) {
    args = list || optional ? withWhere(target, args) : withMask(target, args, mask, context);
  }
  args = liveSelection(target, args, mask.children, context);
  if (mask.model || mask.children.length > 0) masks.push(mask);
  return args;
}

function withWhere(model: Model, args: Args): Args {
  const where = pageWhere(model, args);
  return where === args.where ? args : { ...args, where };
}

/**
 * Selects the marker and the `'hide'` parents of a required relation, so that a mask can check them
 * in the result. Prisma 5.22 to 7.10 reject `include: { author: { where } }` if `author` is
 * required. Masks can be removed once Prisma accepts that.
 */
function withMask(model: Model, given: Args, mask: Mask, context: Context): Args {
  const { marker, hiddenBy } = model;
  mask.model = model;
  let args = marker ? borrowField(model, given, marker.field, mask.borrowed, context) : given;
  for (const parent of hiddenBy) {
    args = borrowParent(parent, args, mask.borrowed);
    if (!parent.optional) continue;
    for (const field of parent.from) args = borrowField(model, args, field, mask.borrowed, context);
  }
  return args;
}

function liveCount(model: Model, count: unknown): unknown {
  if (!isSelected(count)) return count;
  const lists = [...model.relations.values()].filter((relation) => relation.list);
  if (lists.length === 0) return count;
  const args = argsOf(count);
  const select = isArgs(args.select)
    ? { ...args.select }
    : Object.fromEntries(lists.map(({ name }): [string, unknown] => [name, true]));
  for (const { name, target } of lists) {
    if (isSelected(select[name])) select[name] = withWhere(target, argsOf(select[name]));
  }
  return { ...args, select };
}
