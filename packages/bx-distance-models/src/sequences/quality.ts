import type { Sequences } from '../input/builder.ts';
import { withKernel } from '../kernel/instances.ts';
import { definiteBases, loadRecord, recordAt } from '../kernel/packed.ts';
import { looksUnaligned, lowCoverage, matchingDots, notPlaced } from '../messages.ts';
import type { Warning } from '../types.ts';

/** A typical sequence is chosen from about this many. */
const CANDIDATES = 9;

export function coverageOf({ ids, sites, packed }: Sequences): Float64Array {
  return Float64Array.from(
    ids,
    (_, index) => definiteBases(recordAt(packed, index)) / (sites || 1),
  );
}

function median(values: Float64Array): number {
  const sorted = values.toSorted();
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

function checkCoverage(
  { ids }: Sequences,
  coverage: Float64Array,
  middle: number,
): Warning | undefined {
  // Where most samples have failed, the median is no guide, and the best sample is.
  const best = coverage.reduce((a, b) => Math.max(a, b));
  const least = (middle < best / 10 ? best : middle) / 2;
  const poor = ids.filter((_, index) => coverage[index]! < least || best === 0);
  if (poor.length === 0) return undefined;
  return lowCoverage(poor, middle, Math.max(0.001, Math.ceil(1000 * least) / 1000));
}

/** Compares each sequence with one typical sequence, so the time is linear. */
function checkAligned(
  { ids, packed }: Sequences,
  coverage: Float64Array,
  middle: number,
): Warning | undefined {
  const covered = [...ids.keys()].filter((index) => coverage[index]! >= middle);
  const step = Math.ceil(covered.length / CANDIDATES);
  const candidates = covered.filter((_, position) => position % step === 0);
  return withKernel((kernel) => {
    const farFrom = (probe: number, others: number[]): number[] => {
      loadRecord(kernel, 0, packed, probe);
      return others.filter((index) => {
        loadRecord(kernel, 1, packed, index);
        return kernel.pair_looks_unaligned();
      });
    };
    const outliers = candidates.map((probe) => farFrom(probe, candidates).length);
    const typical = candidates[outliers.indexOf(Math.min(...outliers))]!;
    const far = farFrom(typical, [...ids.keys()]).map((index) => ids[index]!);
    return far.length > 0 ? looksUnaligned(far, ids[typical]!) : undefined;
  });
}

export function warningsOf(sequences: Sequences): Warning[] {
  const { dotted, unplaced } = sequences;
  const coverage = coverageOf(sequences);
  const middle = median(coverage);
  return [
    unplaced.length > 0 ? notPlaced([...unplaced]) : undefined,
    dotted.length > 0 ? matchingDots([...dotted]) : undefined,
    checkCoverage(sequences, coverage, middle),
    checkAligned(sequences, coverage, middle),
  ].filter((warning) => warning !== undefined);
}
