// Recognises soft delete that the caller wrote by hand: a write of the marker, or a filter on it.
import { givenKeys, isArgs, isGiven, toList } from '../args.ts';
import type { Marker } from '../schema/marker.ts';

/** What an update's `data` writes to a field, or undefined. An operator such as `increment` stays an object. */
export function writtenTo(field: string, data: unknown): unknown {
  if (!isArgs(data)) return undefined;
  const given = data[field];
  if (!isArgs(given)) return isGiven(given) ? given : undefined;
  if (isGiven(given.set)) return given.set;
  return givenKeys(given).length > 0 ? given : undefined;
}

/** Whether `data` does nothing but write the one value that every live row holds already. */
export function onlyClears(marker: Marker, data: unknown): boolean {
  const value = writtenTo(marker.field, data);
  return isArgs(data) && isTheLiveValue(marker, value) && givenKeys(data).length === 1;
}

/** Whether the filter's conditions on the marker rule out every live row. False where unsure. */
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
    // No comparison is true of NULL.
    (isTheLiveValue(marker, null) && [lt, lte, gt, gte].some(isGiven))
  );
}

function isTheLiveValue(marker: Marker, value: unknown): boolean {
  if (!isGiven(value) || isArgs(value)) return false;
  return !isArgs(marker.live()[marker.field]) && marker.isLive(value);
}
