import type { Args } from '../args.ts';
import { errors } from '../messages.ts';
import type { Model } from '../schema/graph.ts';
import { removeBorrowed } from './borrow.ts';
import type { Borrowed } from './borrow.ts';

/**
 * Describes a relation to check in a query's result. Prisma accepts no `where` on a required
 * relation, so a deleted or hidden parent is fetched, and then replaced with null.
 */
export interface Mask {
  field: string;
  children: Mask[];
  /** The model of the related row. It is unset if only `children` need to be checked. */
  model?: Model;
  borrowed: Borrowed[];
}

/**
 * The rows that have been checked, and whose borrowed fields have been removed. A row is checked
 * twice if a later extension changes the selection, or returns a cached result.
 */
const passed = new WeakSet<Args>();

/** Replaces deleted and hidden rows with null, in place. */
export function applyMasks(result: unknown, masks: Mask[]): void {
  if (Array.isArray(result)) {
    for (const row of result) applyMasks(row, masks);
    return;
  }
  if (typeof result !== 'object' || result === null) return;
  const row = result as Args;
  for (const { field, children, model, borrowed } of masks) {
    const related = row[field] as Args | null | undefined;
    if (!related) continue;
    // Check deeper relations first, because a row is hidden if its own parent has become null.
    if (children.length > 0) applyMasks(related, children);
    if (model && !isPresent(model, related)) row[field] = null;
    else if (borrowed.length > 0) {
      removeBorrowed(related, borrowed);
      passed.add(related);
    }
  }
}

function isPresent(model: Model, row: Args): boolean {
  const { marker, hiddenBy } = model;
  if (marker && has(model, row, marker.field) && !marker.isLive(row[marker.field])) return false;
  for (const { name, optional, from } of hiddenBy) {
    if (!has(model, row, name) || row[name] !== null) continue;
    const hasNoParent = optional && from.some((field) => row[field] === null);
    if (!hasNoParent) return false;
  }
  return true;
}

/** Whether the row has the field. Throws if it does not, unless the row was checked earlier. */
function has(model: Model, row: Args, field: string): boolean {
  if (row[field] !== undefined) return true;
  if (passed.has(row)) return false;
  throw errors.uncheckedRow(`${model.name}.${field}`);
}
