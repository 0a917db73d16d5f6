import type { Args } from '../args.ts';
import type { Marker } from '../schema/marker.ts';

/** A relation in a result that is, or leads to, a required relation to a paranoid model. */
export interface Mask {
  field: string;
  children: Mask[];
  /** Set where the related row must become null if it is deleted. */
  marker?: Marker;
  /**
   * Set where the caller did not ask for the marker. It is only hidden where a computed field,
   * which Prisma works out later, may need it.
   */
  unasked?: 'remove' | 'hide';
}

/** Replaces deleted rows with null, in place. */
export function applyMasks(result: unknown, masks: Mask[]): void {
  if (Array.isArray(result)) {
    for (const row of result) applyMasks(row, masks);
    return;
  }
  if (typeof result !== 'object' || result === null) return;
  const row = result as Args;
  for (const { field, children, marker, unasked } of masks) {
    const related = row[field] as Args | null | undefined;
    if (!related) continue;
    // With later extensions, masks are applied twice, and the first pass may remove the marker.
    if (marker && related[marker.field] !== undefined) {
      if (!marker.isLive(related[marker.field])) {
        row[field] = null;
        continue;
      }
      if (unasked === 'remove') delete related[marker.field];
      if (unasked === 'hide') Object.defineProperty(related, marker.field, { enumerable: false });
    }
    if (children.length > 0) applyMasks(related, children);
  }
}
