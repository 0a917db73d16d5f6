// A unique index that counts live rows alone lets deleted rows share its values. The metadata
// does not show such indexes, so every unique filter without the primary key counts as using one.
import { givenKeys, isArgs, isGiven } from '../args.ts';
import type { Args } from '../args.ts';
import { logicalKeys } from '../schema/graph.ts';
import type { Model } from '../schema/graph.ts';
import { needsMarker } from './where.ts';

/** Whether a unique filter names its row by a key that deleted rows may share. */
export function isReusable(model: Model, where: unknown): where is Args {
  const { marker, key, relations } = model;
  if (!marker || key.fields.length === 0 || !isArgs(where)) return false;
  const primary = where[key.name];
  const exact = isGiven(primary) && (key.fields.length > 1 || !isArgs(primary));
  if (model.hasPrimaryKey && exact) return false;
  return givenKeys(where).some((name) => !relations.has(name) && !logicalKeys.includes(name));
}

/** Whether the caller's unique filter reaches deleted rows, by a key that they may share. */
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
