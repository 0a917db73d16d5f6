import type { Sequences } from '../input/samples.ts';
import { repeatedInParts, unequalParts } from '../messages.ts';
import { joinStores } from '../storing/convert.ts';

/** Some samples, and what to call them in an error. */
export interface Part {
  name: string;
  sequences: Sequences;
}

export function checkDistinctIds(parts: Part[]): void {
  if (parts.length === 1) return;
  const owners = new Map<string, string>();
  for (const { name, sequences } of parts) {
    for (const id of sequences.ids) {
      if (owners.has(id)) throw repeatedInParts(id, owners.get(id)!, name);
      owners.set(id, name);
    }
  }
}

/** The sequences of all parts, in order. Ids may repeat. */
export function joinParts(parts: Part[]): Sequences {
  const [first, ...others] = parts as [Part, ...Part[]];
  if (others.length === 0) return first.sequences;
  const all = parts.map(({ sequences }) => sequences);
  const truncate = all.some((one) => one.truncate);
  const unequal = others.find(({ sequences }) => sequences.sites !== first.sequences.sites);
  if (unequal && !truncate) {
    throw unequalParts(
      [first.name, unequal.name],
      [first.sequences.sites, unequal.sequences.sites],
    );
  }
  const sites = Math.max(...all.map((one) => one.sites));
  return {
    ids: all.flatMap((one) => one.ids),
    sites,
    truncate,
    store: joinStores(
      all.map((one) => one.store),
      sites,
    ),
    flags: all.flatMap((one) => one.flags),
    unplaced: all.flatMap((one) => one.unplaced),
    doubts: all.flatMap((one) => one.doubts),
    positions: all.find((one) => one.sites === sites)!.positions,
  };
}
