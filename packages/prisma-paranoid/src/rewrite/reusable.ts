// With a partial unique index over live rows, several rows can share a value if all but one are
// deleted. Such a key is called "reusable" here. The metadata does not show partial indexes, so
// every unique key except the primary key is treated as reusable.
import { givenKeys, isArgs, isGiven } from '../args.ts';
import type { Args } from '../args.ts';
import { logicalKeys } from '../schema/graph.ts';
import type { Model } from '../schema/graph.ts';
import { needsMarker } from './where.ts';

/** Whether a unique filter uses a key that deleted rows may share. */
export function isReusable(model: Model, where: unknown): where is Args {
  const { marker, key, relations } = model;
  if (!marker || key.fields.length === 0 || !isArgs(where)) return false;
  const primary = where[key.name];
  const exact = isGiven(primary) && (key.fields.length > 1 || !isArgs(primary));
  if (model.hasPrimaryKey && exact) return false;
  return givenKeys(where).some((name) => !relations.has(name) && !logicalKeys.includes(name));
}

/** Whether a unique filter can match deleted rows, and uses a key that they may share. */
export function mayMatchSeveral(model: Model, where: unknown, seesDeleted: boolean): boolean {
  if (!isReusable(model, where)) return false;
  const marker = model.marker!;
  const value = where[marker.field];
  if (isGiven(value) && !isArgs(value) && marker.isLive(value)) return false;
  return seesDeleted || !needsMarker(model, where);
}

/** Whether there is a `cursor` on a reusable key, here or in a selected relation. */
export function hasReusableCursor(model: Model, args: Args): boolean {
  if (isReusable(model, args.cursor)) return true;
  for (const selection of [args.select, args.include]) {
    if (!isArgs(selection)) continue;
    for (const name in selection) {
      const target = model.relations.get(name)?.target;
      const nested = selection[name];
      if (target && isArgs(nested) && hasReusableCursor(target, nested)) return true;
    }
  }
  return false;
}
