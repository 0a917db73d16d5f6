import { parseRange } from './parse-range.ts';
import type { Intervals } from './parse-range.ts';

/** A boundary on the number line: just before the number `at`, or just after it. */
export interface Cut {
  at: number;
  isAfter: boolean;
}

/**
 * An interval of numbers or dates that is either completely inside or completely outside each
 * range.
 */
export interface Stretch {
  kind: keyof Intervals;
  /** A context value that is inside the interval. */
  value: number | string;
  from: Cut;
  to: Cut;
}

/** Returns a number between two cuts. It prefers the start, and then the start plus one. */
function sampleOf(from: Cut, to: Cut): number {
  if (from.at === -Infinity) return to.at === Infinity ? 0 : to.at - 1;
  if (!from.isAfter) return from.at;
  return from.at + 1 < to.at ? from.at + 1 : (from.at + to.at) / 2;
}

function cutLine(ranges: Intervals[], kind: keyof Intervals): Stretch[] {
  const intervals = ranges.map((range) => range[kind]);
  const points = new Set(intervals.filter(({ from, to }) => from === to).map(({ from }) => from));
  const ends = intervals.flatMap(({ from, to }) => [from, to]).filter(Number.isFinite);
  const cuts = [-Infinity, ...[...new Set(ends)].sort((a, b) => a - b), Infinity].flatMap((at) =>
    (points.has(at) ? [false, true] : [false]).map((isAfter) => ({ at, isAfter })),
  );
  return cuts.slice(0, -1).map((from, index) => {
    const to = cuts[index + 1]!;
    const sample = sampleOf(from, to);
    return { kind, from, to, value: kind === 'dates' ? new Date(sample).toJSON() : sample };
  });
}

/**
 * Splits all numbers wherever one of the ranges starts or ends. If a range has a date, it splits
 * all dates instead.
 */
export function cutRanges(texts: string[]): Stretch[] {
  const ranges = texts.map(parseRange);
  if (!ranges.some(({ hasDate }) => hasDate)) return cutLine(ranges, 'numbers');
  // For a `Date`, `2030..` starts in that year. For a number such as `Date.now()`, it starts at the
  // number 2030. If the two meanings differ, both kinds of value must be tried.
  const differ = ranges.some(
    ({ numbers, dates }) => numbers.from !== dates.from || numbers.to !== dates.to,
  );
  return [...cutLine(ranges, 'dates'), ...(differ ? cutLine(ranges, 'numbers') : [])];
}
