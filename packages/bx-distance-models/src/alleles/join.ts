import type { Samples } from '../input/samples.ts';
import { withKernel } from '../kernel/instances.ts';
import { ProfilePacker } from '../kernel/profile-packer.ts';
import { differentLoci, noCommonLoci } from '../messages.ts';
import type { InternalWarning } from '../messages.ts';
import { storedAt } from '../store/store.ts';
import { locusKey } from './cells.ts';
import { SchemeBuilder, numbersAt } from './scheme.ts';

/** Returns warnings if one of the tables lacks some loci. Sequences cause no such warning. */
export function checkLoci(tables: Samples[], names: string[]): InternalWarning[] {
  const keys = tables.map(({ scheme }) => new Set(scheme?.loci.map(locusKey)));
  const all = [...new Set(keys.flatMap((own) => [...own]))];
  const short = keys.findIndex(({ size }) => size < all.length);
  if (short < 0) return [];
  return [
    differentLoci(
      names[short]!,
      all.filter((key) => !keys[short]!.has(key)),
    ),
  ];
}

/**
 * Joins several tables, matching their loci by name. A locus that one table lacks counts as a
 * missing call there.
 */
export function joinProfiles(tables: Samples[], names: string[]): Samples {
  const places = new Map<string, number>();
  const loci: string[] = [];
  const placesOf = tables.map(({ scheme }, table) => {
    if (table > 0 && !scheme!.loci.some((name) => places.has(locusKey(name)))) {
      throw noCommonLoci(names[0]!, names[table]!);
    }
    return scheme!.loci.map((name) => {
      if (!places.has(locusKey(name))) places.set(locusKey(name), loci.push(name) - 1);
      return places.get(locusKey(name))!;
    });
  });

  const builder = new SchemeBuilder(loci);
  const records = withKernel((kernel) => {
    const packer = new ProfilePacker(kernel, loci.length);
    return tables.flatMap(({ ids, store, scheme }, table) => {
      const own = placesOf[table]!;
      const renumbered = scheme!.alleles.map((alleles, locus) =>
        ['', ...alleles].map((name) => builder.numberOf(own[locus]!, name)),
      );
      // The first table is usually the large archive. Its allele numbers do not change, so reuse
      // its records.
      if (table === 0 && own.length === loci.length) {
        return ids.map((_, index) => storedAt(store, index));
      }
      const numbers = new Int32Array(loci.length);
      return ids.map((_, index) => {
        const old = numbersAt(store, index);
        for (let locus = 0; locus < own.length; locus++) {
          numbers[own[locus]!] = renumbered[locus]![old[locus]!]!;
        }
        return packer.pack(numbers);
      });
    });
  });

  const joined = builder.finish(
    tables.flatMap(({ ids }) => ids),
    records,
  );
  joined.warnings = [...tables.flatMap(({ warnings }) => warnings), ...checkLoci(tables, names)];
  return joined;
}
