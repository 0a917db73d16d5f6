import { and, copy, givenKeys, isArgs, isGiven, mapArgs, toList } from '../args.ts';
import type { Args } from '../args.ts';
import { canBeAbsent, isCompoundKey, logicalKeys } from '../schema/graph.ts';
import type { Model, Relation } from '../schema/graph.ts';
import { absent, hidden, notHidden, present } from './presence.ts';

/** Limits `where` to live rows, at this level and through every relation. */
export function liveWhere(model: Model, where: unknown): unknown {
  const filtered = liveRelations(model, where);
  const scope = scopeOf(model, where);
  return scope ? and(filtered, scope) : filtered;
}

/** Returns the condition that excludes deleted and hidden rows at this level, if one is needed. */
export function scopeOf(model: Model, where: unknown): Args | undefined {
  if (needsMarker(model, where)) return present(model);
  return model.hiddenBy.length > 0 ? notHidden(model) : undefined;
}

/** Limits `where` to live rows without checking parents, for filters that allow no relations. */
export function liveScalars(model: Model, where: unknown): unknown {
  return needsMarker(model, where) ? and(where, model.marker!.live()) : where;
}

/** Whether the model is paranoid and the caller has no condition on its marker at this level. */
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

/**
 * Rewrites the relation filters of `where` to ignore deleted rows. Its own level is left unchanged.
 */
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
      // A rewrite can turn `is` into `isNot` or the reverse, so two parts could collide under one
      // key. The first part keeps the key, and the others move to `AND`.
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
    result[key] = live;
    if (key !== 'every' || !scopeOf(target, filter[key])) continue;
    // A deleted or hidden row must not make `every` false.
    const excused = needsMarker(target, filter[key]) ? absent(target) : hidden(target);
    result[key] = either(excused, live as Args);
  }
  return result;
}

/**
 * Returns a filter for the rows that match either argument. The caller's `OR` stays at the top
 * level. In Prisma 5.22 to 7.10, `{ OR: [] }` matches nothing there, but is ignored if nested.
 */
function either(excused: Args, { OR, ...rest }: Args): Args {
  const others = { OR: [excused, rest] };
  return isGiven(OR) ? { AND: [others], OR: [excused, ...toList(OR)] } : others;
}

/**
 * Whether a filter has the form `{ is, isNot }`, and not the shorthand for `is`. Prisma reads `{}`
 * as the first form.
 */
function isRelationFilter(filter: Args): boolean {
  return givenKeys(filter).every((key) => key === 'is' || key === 'isNot');
}

function toOne({ name, target, optional, from }: Relation, key: string, where: unknown): Args {
  if (where !== null || !canBeAbsent(target)) {
    return { [name]: { [key]: liveWhere(target, where) } };
  }
  if (!optional || from.length === 0) {
    return { [name]: { [key === 'is' ? 'isNot' : 'is']: present(target) } };
  }
  // In Prisma 5.22, `updateMany({ where: { author: { isNot: { deletedAt: null } } } })` misses the
  // rows whose foreign key is NULL, so those get their own condition. Prisma 6.19 and 7.10 match
  // them. This can be simplified once Prisma 5 is no longer supported.
  const gone = target.hiddenBy.length > 0 ? { isNot: present(target) } : { is: absent(target) };
  return key === 'is'
    ? { OR: [{ [name]: null }, { [name]: gone }] }
    : { AND: [{ [name]: { isNot: null } }, { [name]: { is: present(target) } }] };
}
