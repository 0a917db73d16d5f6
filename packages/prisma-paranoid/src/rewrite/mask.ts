import type { Args } from '../args.ts';
import { errors } from '../messages.ts';
import type { Model } from '../schema/graph.ts';
import { removeBorrowed } from './borrow.ts';
import type { Borrowed } from './borrow.ts';

/** A relation in a result that is, or leads to, a required relation whose row may be absent. */
export interface Mask {
  field: string;
  children: Mask[];
  /** Set where the related row must become null if it is absent. */
  model?: Model;
  borrowed: Borrowed[];
}

/**
 * Rows that passed a mask and then lost their borrowed fields. A row can meet a second mask if a
 * later extension changes the selection, or returns a result that it has cached.
 */
const passed = new WeakSet<Args>();

/** Replaces absent rows with null, in place. */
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
    // The children go first, because a row is hidden if its own parent has become null.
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

/** Throws if the field is missing from a row that no mask has checked. */
function has(model: Model, row: Args, field: string): boolean {
  if (row[field] !== undefined) return true;
  if (passed.has(row)) return false;
  throw errors.uncheckedRow(`${model.name}.${field}`);
}
