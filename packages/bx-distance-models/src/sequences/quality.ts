import type { Flag, Samples } from '../input/samples.ts';
import { withKernel } from '../kernel/instances.ts';
import { Pair } from '../kernel/pair.ts';
import {
  averagedN,
  looksLikeProtein,
  looksUnaligned,
  lowCoverage,
  matchingDots,
  notPlaced,
  thresholdTooHigh,
  unusedBases,
} from '../messages.ts';
import type { InternalWarning } from '../messages.ts';
import { isCount } from '../options.ts';
import { editsAt, sitesOf } from '../store/sparse.ts';
import { definiteCount } from '../store/store.ts';
import type { Store } from '../store/store.ts';
import type { CheckOptions } from '../types.ts';
import { hasOnlyVariableSites, reachesN } from './columns.ts';

/** A typical sequence is chosen from about this many. */
const CANDIDATES = 9;
/** Sequences this far apart are barely related, so such a threshold was meant as a percentage. */
const ABSURD_THRESHOLD = 0.5;

export function coverageOf({ ids, sites, store }: Samples): Float64Array {
  return Float64Array.from(ids, (_, index) => definiteCount(store, index) / (sites || 1));
}

function median(values: Float64Array): number {
  const sorted = values.toSorted();
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/**
 * Returns the coverage above which a short sequence needs no warning. A distance per site does not
 * shrink with the length, and `minOverlap` already excludes the pairs that share too few sites.
 */
function sufficientCoverage(sites: number, options: CheckOptions): number {
  const { metric, minOverlap = 0, ambiguity, maxAmbiguity = 1 } = options;
  // Without a limit, `resolve` counts each N as a match, and that does shrink the distance.
  const shrinks = isCount(metric) || (ambiguity === 'resolve' && maxAmbiguity === 1);
  return shrinks || minOverlap <= 1 ? Infinity : minOverlap / sites;
}

function checkCoverage(
  { ids, sites }: Samples,
  coverage: Float64Array,
  middle: number,
  options: CheckOptions,
): InternalWarning | undefined {
  // If most samples have failed, the median is misleading, so use the best sample instead.
  const best = coverage.reduce((a, b) => Math.max(a, b));
  const half = (middle < best / 10 ? best : middle) / 2;
  const least = Math.min(half, sufficientCoverage(sites, options));
  const poor = ids.filter((_, index) => coverage[index]! < least || best === 0);
  if (poor.length === 0) return undefined;
  return lowCoverage(poor, middle, Math.max(0.001, Math.ceil(1000 * least) / 1000));
}

/** If a sample's own share of N reaches `maxAmbiguity`, all of its pairs are averaged. */
function checkN(sequences: Samples, options: CheckOptions): InternalWarning | undefined {
  const { ambiguity, maxAmbiguity = 1 } = options;
  if (ambiguity !== 'resolve' || maxAmbiguity === 1) return undefined;
  const ids = sequences.ids.filter((_, index) => reachesN(sequences, index, maxAmbiguity));
  return ids.length > 0 ? averagedN(ids, maxAmbiguity) : undefined;
}

/**
 * A shortcut for `looks_unaligned` in crate/src/pair.rs. If this is true of both sequences, they
 * cannot look unaligned. They share most of their sites, and have too few substitutions to differ
 * at 60% of them, either overall or in any stretch.
 */
function isNearReference(store: Store, index: number): boolean {
  const [STRETCH_SITES, MOST_IN_STRETCH] = [256, 59];
  if (store.kind !== 'sparse') return false;
  const { substitutions } = editsAt(store, index);
  if (substitutions.length >= 0.6 * (definiteCount(store, index) - sitesOf(store) / 2)) {
    return false;
  }
  return substitutions
    .subarray(MOST_IN_STRETCH)
    .every((last, first) => (last >>> 2) - (substitutions[first]! >>> 2) >= STRETCH_SITES);
}

/** Compares each sequence with one typical sequence, so the time is linear. */
function checkAligned(
  sequences: Samples,
  coverage: Float64Array,
  middle: number,
): InternalWarning | undefined {
  const { ids, store, scheme, chromosomes } = sequences;
  if (scheme || chromosomes) return undefined;
  const covered = [...ids.keys()].filter((index) => coverage[index]! >= middle);
  const step = Math.ceil(covered.length / CANDIDATES);
  const candidates = covered.filter((_, position) => position % step === 0);
  return withKernel((kernel) => {
    const pair = new Pair(kernel);
    const farFrom = (probe: number, others: number[]): number[] => {
      pair.load(0, store, probe);
      const isProbePlain = isNearReference(store, probe);
      return others.filter((index) => {
        if (isProbePlain && isNearReference(store, index)) return false;
        pair.load(1, store, index);
        return pair.looksUnaligned();
      });
    };
    const outliers = candidates.map((probe) => farFrom(probe, candidates).length);
    const typical = candidates[outliers.indexOf(Math.min(...outliers))]!;
    const far = farFrom(typical, [...ids.keys()]).map((index) => ids[index]!);
    // Without the constant sites, a reference or a second lineage differs almost everywhere.
    if (far.length === 0 || hasOnlyVariableSites(sequences)) return undefined;
    return looksUnaligned(far, ids[typical]!);
  });
}

/** Returns warnings about the thresholds of clusters. */
export function checkThresholds({
  metric,
  threshold,
  thresholds = [],
}: CheckOptions): InternalWarning[] {
  if (isCount(metric)) return [];
  const high = [threshold ?? 0, ...thresholds].find((t) => t >= ABSURD_THRESHOLD && t < Infinity);
  return high === undefined ? [] : [thresholdTooHigh(high, metric ?? 'hamming')];
}

/** Returns warnings about the sequences, given how they are to be measured. */
export function checkSequences(sequences: Samples, options: CheckOptions): InternalWarning[] {
  const flagged = (
    wanted: Flag,
    warn: (ids: string[]) => InternalWarning,
  ): InternalWarning | undefined => {
    const ids = sequences.flags.filter(({ flag }) => flag === wanted).map(({ id }) => id);
    return ids.length > 0 ? warn(ids) : undefined;
  };
  const coverage = coverageOf(sequences);
  const middle = median(coverage);
  return [
    flagged('protein', looksLikeProtein),
    sequences.unplaced.length > 0 ? notPlaced(sequences.unplaced) : undefined,
    flagged('unused bases', unusedBases),
    flagged('dots', matchingDots),
    checkCoverage(sequences, coverage, middle, options),
    checkAligned(sequences, coverage, middle),
    checkN(sequences, options),
    ...sequences.warnings,
  ].filter((warning) => warning !== undefined);
}
