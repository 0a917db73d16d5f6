import type { Samples } from '../input/samples.ts';
import { maskOfOtherChromosomes, maskOutOfRange, maskRenamed } from '../messages.ts';
import type { InternalWarning } from '../messages.ts';
import type { FilterOptions } from '../types.ts';

type Mask = NonNullable<FilterOptions['mask']>;

const namesIn = (mask: Mask): string[] => [...new Set(mask.flatMap(([, , name]) => name ?? []))];

function maskColumns(wanted: Uint8Array, mask: Mask): void {
  if (namesIn(mask).length > 1) throw maskOfOtherChromosomes(namesIn(mask), []);
  let maskedTo = 0;
  for (const [from, to] of mask.toSorted((a, b) => a[0] - b[0])) {
    if (to > wanted.length) throw maskOutOfRange(from, to, wanted.length);
    wanted.fill(0, Math.max(from - 1, maskedTo), to);
    maskedTo = Math.max(maskedTo, to);
  }
}

function maskRecords(
  wanted: Uint8Array,
  mask: Mask,
  chromosomes: string[],
  positions: Uint32Array,
): InternalWarning[] {
  const sitesOf = new Map<string, { sites: number[]; ranges: Mask[number][] }>();
  for (const [site, name] of chromosomes.entries()) {
    if (!sitesOf.has(name)) sitesOf.set(name, { sites: [], ranges: [] });
    sitesOf.get(name)!.sites.push(site);
  }
  const [own, named] = [[...sitesOf.keys()], namesIn(mask)];
  // A chromosome with no variants has no record in the VCF. So a mask is suspect only if none of
  // its chromosomes matches.
  const isUnmatched = named.length > 0 && !named.some((name) => sitesOf.has(name));
  if (isUnmatched && own.length + named.length > 2) throw maskOfOtherChromosomes(named, own);
  for (const range of mask) {
    if (range[2] === undefined && own.length > 1) throw maskOfOtherChromosomes([], own);
    sitesOf.get((isUnmatched ? undefined : range[2]) ?? own[0]!)?.ranges.push(range);
  }

  for (const { sites, ranges } of sitesOf.values()) {
    ranges.sort((a, b) => b[0] - a[0]);
    let maskedTo = 0;
    for (const site of sites.sort((a, b) => positions[a]! - positions[b]!)) {
      while (ranges.length > 0 && ranges.at(-1)![0] <= positions[site]!) {
        maskedTo = Math.max(maskedTo, ranges.pop()![1]);
      }
      if (positions[site]! <= maskedTo && maskedTo > 0) wanted[site] = 0;
    }
  }
  return isUnmatched ? [maskRenamed(named[0]!, own[0]!)] : [];
}

/** Clears `wanted` at each masked site, and returns any warnings about the mask. */
export function applyMask(
  wanted: Uint8Array,
  mask: Mask,
  { chromosomes, positions }: Samples,
): InternalWarning[] {
  if (chromosomes) return maskRecords(wanted, mask, chromosomes, positions!);
  maskColumns(wanted, mask);
  return [];
}
