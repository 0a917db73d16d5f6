import { and, givenKeys, isArgs, isGiven, mapArgs, toList } from '../args.ts';
import type { Args } from '../args.ts';
import type { Model, Relation } from '../schema/graph.ts';

const logical = ['AND', 'OR', 'NOT'];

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
    } else if (logical.includes(key) || model.compoundKeys.has(key)) {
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
    if (!relation && !logical.includes(key)) continue;
    if (result === where) result = { ...where };
    const value = where[key];
    if (!relation) result[key] = mapArgs(value, (part) => liveRelations(model, part));
    else if (relation.list) result[key] = toMany(relation.target, value);
    else {
      const [first, second] = toOne(relation, value);
      result[key] = first;
      if (second) extra.push({ [key]: second });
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
    result[key] = excused ? { OR: [target.marker!.deleted(), live] } : live;
  }
  return result;
}

/** One filter, or two where the caller gave both `is` and `isNot`, as each may become the other. */
function toOne({ target }: Relation, filter: unknown): unknown[] {
  if (filter === null) return [target.marker ? { isNot: target.marker.live() } : null];
  if (!isArgs(filter)) return [filter];
  const keys = givenKeys(filter);
  if (keys.length === 0) return [filter];
  if (keys.some((key) => key !== 'is' && key !== 'isNot')) return [liveWhere(target, filter)];
  return keys.map((key) =>
    filter[key] === null && target.marker
      ? { [key === 'is' ? 'isNot' : 'is']: target.marker.live() }
      : { [key]: liveWhere(target, filter[key]) },
  );
}
