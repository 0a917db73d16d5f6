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

/**
 * Returns the number of sites that differ. Only sites where both sequences have A, C, G or T are
 * compared, up to the end of the shorter one. Throws a `DistanceError` for an invalid character.
 */
export function snps_distance(a: string, b: string): number {
  return distance(a, b, 'snps');
}

/**
 * Returns the share of compared sites that differ, like `p_distance`. For their number, use
 * `snps_distance`. Throws a `DistanceError` for an invalid character.
 */
export function hamming_distance(a: string, b: string): number {
  return distance(a, b, 'hamming');
}

/**
 * Returns the share of compared sites that differ, or `NaN` if no site can be compared. Throws a
 * `DistanceError` for an invalid character.
 */
export function p_distance(a: string, b: string): number {
  return distance(a, b, 'p');
}

/**
 * Estimates substitutions per site with the model of Jukes and Cantor (1969). Returns `Infinity`
 * for a saturated pair. Throws a `DistanceError` for an invalid character.
 */
export function jc69_distance(a: string, b: string): number {
  return distance(a, b, 'jc69');
}

/**
 * Estimates substitutions per site with the model of Kimura (1980). Returns `Infinity` for a
 * saturated pair. Throws a `DistanceError` for an invalid character.
 */
export function k2p_distance(a: string, b: string): number {
  return distance(a, b, 'k2p');
}

/**
 * Estimates substitutions per site with the model of Tamura (1992), using the pair's own GC
 * content. Returns `Infinity` for a saturated pair. Throws a `DistanceError` for an invalid
 * character.
 */
export function tn92_distance(a: string, b: string): number {
  return distance(a, b, 'tn92');
}

/**
 * Estimates substitutions per site with the model of Tamura and Nei (1993), using the pair's own
 * base frequencies. Returns `Infinity` for a saturated pair. Throws a `DistanceError` for an
 * invalid character.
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

/**
 * Returns the number of A-G and C-T differences. Throws a `DistanceError` for an invalid character.
 */
export function transitions_count(a: string, b: string): number {
  return distance(a, b, 'transitions');
}

/**
 * Returns the number of differences between a purine (A or G) and a pyrimidine (C or T). Throws a
 * `DistanceError` for an invalid character.
 */
export function transversions_count(a: string, b: string): number {
  return distance(a, b, 'transversions');
}

/**
 * Returns the number of transitions divided by the number of transversions. That is `Infinity` if
 * there are only transitions, and `NaN` if there are neither. Throws a `DistanceError` for an
 * invalid character.
 */
export function ts_tv_ratio(a: string, b: string): number {
  return withPair(
    a,
    b,
    (pair) => pair.distance(METRICS.transitions) / pair.distance(METRICS.transversions),
  );
}
