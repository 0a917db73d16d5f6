import { and, copy, givenKeys, isArgs, isGiven, mapArgs, toList } from '../args.ts';
import type { Args } from '../args.ts';
import { isCompoundKey, logicalKeys } from '../schema/graph.ts';
import type { Model, Relation } from '../schema/graph.ts';

/** `where` over live rows alone, at this level and through every relation. */
export function liveWhere(model: Model, where: unknown): unknown {
  const filtered = liveRelations(model, where);
  return needsMarker(model, where) ? and(filtered, model.marker!.live()) : filtered;
}

/** Whether the model is paranoid and the caller has not spoken of its marker at this level. */
export function needsMarker(model: Model, where: unknown): boolean {
  return model.marker !== undefined && !mentions(model, model.marker.field, where);
}

function mentions(model: Model, field: string, where: unknown): boolean {
  if (!isArgs(where)) return false;
  for (const key in where) {
    const value = where[key];
    if (key === field) {
      if (isCondition(value)) return true;
    } else if (logicalKeys.includes(key) || isCompoundKey(model, key)) {
      if (toList(value).some((part) => mentions(model, field, part))) return true;
    }
  }
  return false;
}

/** Prisma ignores `{ gt: undefined }` just as it does `undefined`. */
function isCondition(value: unknown): boolean {
  if (!isArgs(value)) return isGiven(value);
  return Object.keys(value).some((key) => key !== 'mode' && isCondition(value[key]));
}

/** `where` with its relation filters blind to deleted rows, and its own level as it was. */
export function liveRelations(model: Model, where: unknown): unknown {
  if (!isArgs(where)) return where;
  let result = where;
  const extra: Args[] = [];
  for (const key in where) {
    const relation = model.relations.get(key);
    if (!relation && !logicalKeys.includes(key)) continue;
    if (result === where) result = copy(where);
    const value = where[key];
    if (!relation) result[key] = mapArgs(value, (part) => liveRelations(model, part));
    else if (relation.list) result[key] = toMany(relation.target, value);
    else if (isArgs(value) && !isRelationFilter(value)) {
      result[key] = liveWhere(relation.target, value);
    } else if (value === null || isArgs(value)) {
      const filter: Args = value ?? { is: null };
      const parts = givenKeys(filter).map((part) => toOne(relation, part, filter[part]));
      // `is` and `isNot` may each turn into the other, so only one can keep the key.
      if (parts[0] && key in parts[0]) result[key] = parts.shift()![key];
      else if (parts[0]) delete result[key];
      extra.push(...parts);
    }
  }
  return extra.length > 0 ? { ...result, AND: [...toList(result.AND), ...extra] } : result;
}

function toMany(target: Model, filter: unknown): unknown {
  if (!isArgs(filter)) return filter;
  const result = { ...filter };
  for (const key in filter) {
    if (!isArgs(filter[key])) continue;
    const live = liveWhere(target, filter[key]);
    const excused = key === 'every' && needsMarker(target, filter[key]);
    result[key] = excused ? orDeleted(target, live as Args) : live;
  }
  return result;
}

/** An empty `OR` is false at the top of a filter, but Prisma drops it lower down: it stays on top. */
function orDeleted({ marker }: Model, { OR, ...rest }: Args): Args {
  const either = { OR: [marker!.deleted(), rest] };
  return isGiven(OR) ? { AND: [either], OR: [marker!.deleted(), ...toList(OR)] } : either;
}

/** Whether it is `{ is, isNot }` and not the shorthand for `is`. To Prisma, `{}` is the former. */
function isRelationFilter(filter: Args): boolean {
  return givenKeys(filter).every((key) => key === 'is' || key === 'isNot');
}

function toOne({ name, target, optional, from }: Relation, key: string, where: unknown): Args {
  const { marker } = target;
  if (where !== null || !marker) return { [name]: { [key]: liveWhere(target, where) } };
  if (!optional || from.length === 0) {
    return { [name]: { [key === 'is' ? 'isNot' : 'is']: marker.live() } };
  }
  // Prisma 5 can write this as `key IN (...)`, which is neither true nor false for a NULL key.
  return key === 'is'
    ? { OR: [{ [name]: null }, { [name]: { is: marker.deleted() } }] }
    : { AND: [{ [name]: { isNot: null } }, { [name]: { is: marker.live() } }] };
}
