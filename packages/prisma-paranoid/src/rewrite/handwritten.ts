// Recognises soft delete that the caller wrote by hand: a write of the marker, or a filter on it.
import { givenKeys, isArgs, isGiven, toList } from '../args.ts';
import type { Marker } from '../schema/marker.ts';

/**
 * Returns the value that an update's `data` writes to a field, or undefined if it writes none. An
 * operator such as `{ increment: 1 }` is returned as an object.
 */
export function writtenTo(field: string, data: unknown): unknown {
  if (!isArgs(data)) return undefined;
  const given = data[field];
  if (!isArgs(given)) return isGiven(given) ? given : undefined;
  if (isGiven(given.set)) return given.set;
  return givenKeys(given).length > 0 ? given : undefined;
}

/** Whether `data` only sets the marker to its live value, as `{ deletedAt: null }` does. */
export function onlyClears(marker: Marker, data: unknown): boolean {
  const value = writtenTo(marker.field, data);
  return isArgs(data) && isTheLiveValue(marker, value) && givenKeys(data).length === 1;
}

/** Whether a filter's conditions on the marker exclude every live row. False if that is unclear. */
export function excludesLive(marker: Marker, where: unknown): boolean {
  if (!isArgs(where)) return false;
  const excludes = (part: unknown): boolean => excludesLive(marker, part);
  const alternatives = toList(where.OR);
  return (
    rejectsLive(marker, where[marker.field]) ||
    toList(where.AND).some(excludes) ||
    (alternatives.length > 0 && alternatives.every(excludes)) ||
    toList(where.NOT).some((part) => onlyClears(marker, part))
  );
}

function rejectsLive(marker: Marker, condition: unknown): boolean {
  if (!isArgs(condition)) return isGiven(condition) && !marker.isLive(condition);
  const { equals, not, in: listed, lt, lte, gt, gte, mode } = condition;
  if (isGiven(mode)) return false;
  return (
    (!isArgs(equals) && rejectsLive(marker, equals)) ||
    isTheLiveValue(marker, not) ||
    (Array.isArray(listed) && listed.length > 0 && !listed.some(marker.isLive)) ||
    // In SQL, a comparison such as `<` never matches NULL.
    (isTheLiveValue(marker, null) && [lt, lte, gt, gte].some(isGiven))
  );
}

function isTheLiveValue(marker: Marker, value: unknown): boolean {
  if (!isGiven(value) || isArgs(value)) return false;
  return !isArgs(marker.live()[marker.field]) && marker.isLive(value);
}
