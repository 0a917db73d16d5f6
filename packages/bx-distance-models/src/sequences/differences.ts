import { numbersAt } from '../alleles/scheme.ts';
import type { Samples } from '../input/samples.ts';
import { invalidArgument } from '../messages.ts';
import { METRICS, metricNumber } from '../options.ts';
import type { AlleleDifference, Difference, MeasureOptions } from '../types.ts';
import { spell } from './spell.ts';

/** A letter's position here has a bit for each of A, C, G and T that it allows. */
const LETTERS = '-ACMGRSVTWYHKDBN';
const [PURINES, PYRIMIDINES, ANY_BASE] = [0b0101, 0b1010, 0b1111];

const isDefinite = (code: number): boolean => (code & (code - 1)) === 0;

/** Whether a site with these two codes adds to the distance. */
function adds(
  first: number,
  second: number,
  { metric, ambiguity = 'skip' }: MeasureOptions,
): boolean {
  const gapAsN = ambiguity === 'gapmm' && first + second > 0;
  const [x, y] = gapAsN ? [first || ANY_BASE, second || ANY_BASE] : [first, second];
  if (x === 0 || y === 0) return false;
  if (isDefinite(x) && isDefinite(y) ? x === y : ambiguity === 'skip') return false;
  if (ambiguity === 'resolve' && (x & y) !== 0) return false;
  // Rotating a code by two bits turns each base into its transition partner.
  const transition = (((x << 2) | (x >> 2)) & y) !== 0;
  const transversion = Boolean(
    (x & PURINES && y & PYRIMIDINES) || (x & PYRIMIDINES && y & PURINES),
  );
  if (metricNumber(metric) === METRICS.transitions) return transition;
  return metricNumber(metric) !== METRICS.transversions || transversion;
}

function indexOfId({ ids }: Pick<Samples, 'ids'>, id: string): number {
  const index = ids.indexOf(id);
  if (index < 0) throw invalidArgument('Each id', 'the id of a sample', id);
  return index;
}

export function differencesOf(
  sequences: Samples,
  ids: [string, string],
  options: MeasureOptions,
): Difference[] {
  const [first, second] = ids.map((id) => spell(sequences, indexOfId(sequences, id))) as typeof ids;
  const counted = Array.from({ length: 256 }, (_, both) => adds(both >> 4, both & 15, options));
  const found: Difference[] = [];
  for (let site = 0; site < Math.min(first.length, second.length); site++) {
    const [source, target] = [first[site]!, second[site]!];
    if (!counted[16 * LETTERS.indexOf(source) + LETTERS.indexOf(target)]) continue;
    const [position, chromosome] = [
      sequences.positions?.[site] ?? site + 1,
      sequences.chromosomes?.[site],
    ];
    found.push({ ...(chromosome !== undefined && { chromosome }), position, source, target });
  }
  return found;
}

export function alleleDifferencesOf(profiles: Samples, ids: [string, string]): AlleleDifference[] {
  const { loci, alleles } = profiles.scheme!;
  const [first, second] = ids.map((id) => numbersAt(profiles.store, indexOfId(profiles, id)));
  return loci.flatMap((locus, at) => {
    const [source, target] = [alleles[at]![first![at]! - 1], alleles[at]![second![at]! - 1]];
    return source && target && source !== target ? [{ locus, source, target }] : [];
  });
}
