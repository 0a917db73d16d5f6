import { givenKeys, isArgs, isGiven } from '../args.ts';
import type { Args } from '../args.ts';
import type { Model, ParanoidModel, Relation } from '../schema/graph.ts';
import { pageWhere } from './cursor.ts';
import type { Mask } from './mask.ts';

/** Whether the client's own `omit` option hides a model's marker. */
export type OmitsMarker = (model: ParanoidModel) => boolean;

/**
 * `args` with `include` and `select` blind to deleted rows. What no argument can say is added
 * to `masks`, to be done to the result.
 */
export function liveSelection(model: Model, args: Args, masks: Mask[], omits: OmitsMarker): Args {
  let result = args;
  for (const kind of ['select', 'include']) {
    const selection = args[kind];
    if (!isArgs(selection)) continue;
    const fields = { ...selection };
    for (const key in selection) {
      const value = selection[key];
      const relation = model.relations.get(key);
      if (relation) {
        if (isSelected(value)) fields[key] = liveRelation(relation, argsOf(value), masks, omits);
      } else if (key === '_count') fields[key] = liveCount(model, value);
    }
    result = { ...result, [kind]: fields };
  }
  return result;
}

/** Prisma's serializer takes any other value, even 1 or 0, as a request for the relation. */
function isSelected(value: unknown): boolean {
  return typeof value === 'object' ? isArgs(value) : value !== false && value !== undefined;
}

function argsOf(value: unknown): Args {
  return isArgs(value) ? value : {};
}

function liveRelation(relation: Relation, given: Args, masks: Mask[], omits: OmitsMarker): Args {
  const { name, target } = relation;
  const mask: Mask = { field: name, children: [] };
  let args = liveSelection(target, given, mask.children, omits);
  if (relation.list || relation.optional) args = withWhere(target, args);
  else if (target.marker) args = withMarker(target as ParanoidModel, args, mask, omits);
  if (mask.marker || mask.children.length > 0) masks.push(mask);
  return args;
}

function withWhere(model: Model, args: Args): Args {
  const where = pageWhere(model, args);
  return where === args.where ? args : { ...args, where };
}

/** A required relation takes no `where`, so its marker is read and judged afterwards. */
function withMarker(model: ParanoidModel, args: Args, mask: Mask, omits: OmitsMarker): Args {
  const { field } = model.marker;
  const { select } = args;
  mask.marker = model.marker;
  if (isArgs(select)) {
    if (select[field] === true) return args;
    const computed = givenKeys(select).some((key) => key !== '_count' && !model.fields.has(key));
    mask.unasked = computed ? 'hide' : 'remove';
    return { ...args, select: { ...select, [field]: true } };
  }
  const omit = argsOf(args.omit);
  if (!(field in omit ? isGiven(omit[field]) && omit[field] : omits(model))) return args;
  mask.unasked = 'remove';
  return { ...args, omit: { ...omit, [field]: false } };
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
