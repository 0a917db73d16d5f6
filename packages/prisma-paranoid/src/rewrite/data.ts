import { and, givenKeys, isArgs, mapArgs, toList } from '../args.ts';
import type { Args } from '../args.ts';
import { isParanoid } from '../schema/graph.ts';
import type { Model, Relation } from '../schema/graph.ts';
import type { Deletion } from './deletion.ts';
import { linkedTo, plainWhere } from './keys.ts';
import { inOrder } from './order.ts';
import type { Write } from './order.ts';
import { liveWhere } from './where.ts';

/** A `set` that must be given the deleted rows it would otherwise unlink. */
export interface PendingSet {
  relation: Relation;
  /** A filter for the rows that are linked now. */
  linked: Args;
  /** The list in the rewritten arguments, to be added to. */
  list: unknown[];
}

/** What the nested writes of one call share, and what they leave to be done around it. */
export interface Writes {
  hideDeleted: boolean;
  deletion: Deletion;
  sets: PendingSet[];
}

/** A filter for the row being written. Few calls need it, so it is built on demand. */
type Locate = () => Args;

/**
 * `data` with its nested writes blind to deleted rows and its nested deletes made soft.
 * With `earlier`, writes that cannot share one call are moved there, to be run first.
 */
export function rewriteData(
  model: Model,
  data: unknown,
  writes: Writes,
  locate?: Locate,
  earlier?: Args[],
): unknown {
  if (!isArgs(data)) return data;
  let result = data;
  for (const key in data) {
    const relation = model.relations.get(key);
    const given = data[key];
    if (!relation || !isArgs(given)) continue;
    const nested = givenKeys(given)
      .filter((name) => name !== 'delete' || given[name] !== false)
      .map((name) => rewriteWrite(relation, name, given[name], writes, locate));
    const steps = inOrder(relation, nested, earlier !== undefined);
    result = { ...result, [key]: steps.pop() };
    earlier?.push(...steps.map((step) => ({ [key]: step })));
  }
  return result;
}

function rewriteWrite(
  relation: Relation,
  name: string,
  value: unknown,
  writes: Writes,
  locate: Locate | undefined,
): Write {
  const { target, list } = relation;
  const scope = (where: unknown): unknown =>
    writes.hideDeleted ? liveWhere(target, where) : where;
  const scoped = (args: Args): Args => {
    const where = scope(args.where);
    return where === args.where ? args : { ...args, where };
  };
  const create = (data: unknown): unknown => rewriteData(target, data, writes);
  const update = (data: unknown, where: unknown): unknown => {
    const child =
      locate && (() => ({ ...linkedTo(relation, locate()), ...plainWhere(target, where) }));
    return rewriteData(target, data, writes, child);
  };
  const each = (map: (args: Args) => unknown): Write => [name, mapArgs(value, map)];

  switch (name) {
    case 'create':
      return each(create);
    case 'connect':
      return each(scope);
    case 'connectOrCreate':
      return each((args) => ({ ...scoped(args), create: create(args.create) }));
    case 'updateMany':
      return each(scoped);
    case 'update':
      return each((given) => {
        const args = list || hasEnvelope(target, given) ? given : { data: given };
        return { ...scoped(args), data: update(args.data, args.where) };
      });
    case 'upsert':
      return each((args) => ({
        ...scoped(args),
        create: create(args.create),
        update: update(args.update, args.where),
      }));
    case 'disconnect':
      // Clearing a foreign key of the row being updated does nothing to the row it pointed at.
      if (value !== true || list || relation.from.length > 0) return each(scope);
      return [name, scope(undefined) ?? true];
    case 'set': {
      if (!isArgs(value) && !Array.isArray(value)) return [name, value];
      const rows = toList(mapArgs(value, scope));
      if (writes.hideDeleted && target.marker && locate) {
        writes.sets.push({ relation, linked: linkedTo(relation, locate()), list: rows });
      }
      return [name, rows];
    }
    case 'delete':
    case 'deleteMany': {
      if (!isParanoid(target)) return each(scope);
      const soft = (where: Args): Args => ({
        where: and(scope(where), target.marker.live()),
        data: writes.deletion.data(target),
      });
      const filters = value === true && !list ? {} : value;
      return [name === 'delete' ? 'update' : 'updateMany', mapArgs(filters, soft)];
    }
    default:
      return [name, value];
  }
}

/** A to-one update is `{ where, data }` or the data itself, and a model may have a field `data`. */
function hasEnvelope(model: Model, args: Args): boolean {
  const { data } = args;
  const keys = givenKeys(args);
  if (!isArgs(data) || keys.some((key) => key !== 'data' && key !== 'where')) return false;
  if (keys.some((key) => !model.fields.has(key))) return true;
  return givenKeys(data).every((key) => model.fields.has(key));
}
