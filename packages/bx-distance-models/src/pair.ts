import { scanSequence } from './input/text.ts';
import { withKernel } from './kernel/instances.ts';
import { Pair } from './kernel/pair.ts';
import { Scanner } from './kernel/scanner.ts';
import { METRICS } from './options.ts';
import type { Metric } from './types.ts';

function withPair(a: string, b: string, measure: (pair: Pair) => number): number {
  return withKernel((kernel) => {
    const scanner = new Scanner(kernel);
    scanSequence(scanner, a, { record: 1 });
    scanner.finish();
    scanSequence(scanner, b, { record: 2 });
    scanner.finish();
    return measure(new Pair(kernel));
  });
}

function distance(a: string, b: string, metric: Metric): number {
  return withPair(a, b, (pair) => pair.distance(METRICS[metric]));
}

/** The number of sites that differ, among those where both have A, C, G or T. */
export function snps_distance(a: string, b: string): number {
  return distance(a, b, 'snps');
}

/** The share of compared sites that differ. `snps_distance` returns their number. */
export function hamming_distance(a: string, b: string): number {
  return distance(a, b, 'hamming');
}

/** The share of compared sites that differ. */
export function p_distance(a: string, b: string): number {
  return distance(a, b, 'p');
}

/** Substitutions per site by Jukes and Cantor (1969). */
export function jc69_distance(a: string, b: string): number {
  return distance(a, b, 'jc69');
}

/** Substitutions per site by Kimura (1980). */
export function k2p_distance(a: string, b: string): number {
  return distance(a, b, 'k2p');
}

/** Substitutions per site by Tamura (1992), with the pair's own GC content. */
export function tn92_distance(a: string, b: string): number {
  return distance(a, b, 'tn92');
}

/**
 * Substitutions per site by Tamura and Nei (1993), with the pair's own base frequencies.
 *
 * @example
 * ```js
 * import { tn93_distance } from 'bx-distance-models';
 *
 * console.log(tn93_distance('ATCGATCG', 'ATCGATCC').toFixed(6)); // → 0.139033
 * ```
 */
export function tn93_distance(a: string, b: string): number {
  return distance(a, b, 'tn93');
}

/** The number of A-G and C-T differences. */
export function transitions_count(a: string, b: string): number {
  return distance(a, b, 'transitions');
}

/** The number of differences between a purine and a pyrimidine. */
export function transversions_count(a: string, b: string): number {
  return distance(a, b, 'transversions');
}

/** Transitions over transversions: `Infinity` with only transitions, and `NaN` with neither. */
export function ts_tv_ratio(a: string, b: string): number {
  return withPair(
    a,
    b,
    (pair) => pair.distance(METRICS.transitions) / pair.distance(METRICS.transversions),
  );
}
