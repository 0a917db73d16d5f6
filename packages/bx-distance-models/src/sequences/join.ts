import { joinProfiles } from '../alleles/join.ts';
import type { Samples } from '../input/samples.ts';
import { mixedKinds, otherRecords, repeatedInParts, unequalParts } from '../messages.ts';
import { joinStores } from '../storing/convert.ts';

/** Some samples, and what to call them in an error. */
export interface Part {
  name: string;
  sequences: Samples;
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

function kindOf({ scheme, chromosomes }: Samples): string {
  if (scheme) return 'allele profiles';
  return chromosomes ? 'the sites of a VCF' : 'sequences';
}

/** Throws unless all parts are of one kind, and any VCFs have the same records. */
export function checkComparable([first, ...others]: Part[]): void {
  const { chromosomes, positions } = first!.sequences;
  for (const { name, sequences } of others) {
    const kinds = [kindOf(first!.sequences), kindOf(sequences)] as const;
    if (kinds[0] !== kinds[1]) throw mixedKinds([first!.name, kinds[0]], [name, kinds[1]]);
    const differs = (chromosome: string, site: number): boolean =>
      chromosome !== sequences.chromosomes![site] ||
      positions![site] !== sequences.positions![site];
    if (chromosomes && (chromosomes.length !== sequences.sites || chromosomes.some(differs))) {
      throw otherRecords(first!.name, name);
    }
  }
}

/** The samples of all parts, in order. Ids may repeat. */
export function joinParts(parts: Part[]): Samples {
  const [first, ...others] = parts as [Part, ...Part[]];
  if (others.length === 0) return first.sequences;
  const all = parts.map(({ sequences }) => sequences);
  checkComparable(parts);
  if (first.sequences.scheme) {
    return joinProfiles(
      all,
      parts.map(({ name }) => name),
    );
  }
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
    warnings: all.flatMap((one) => one.warnings),
    positions: all.find((one) => one.sites === sites)!.positions,
    chromosomes: first.sequences.chromosomes,
    onlyVariable: first.sequences.chromosomes && true,
  };
}
