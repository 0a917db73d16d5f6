import { parseRange } from './parse-range.ts';
import type { Intervals } from './parse-range.ts';

/** A place on the line of numbers: at a number, or just after it. */
export interface Cut {
  at: number;
  isAfter: boolean;
}

/** A stretch of numbers or dates that each range contains either entirely or not at all. */
export interface Stretch {
  kind: keyof Intervals;
  /** A context value that lies in it. */
  value: number | string;
  from: Cut;
  to: Cut;
}

/** A number in the stretch: its start if that is included, and otherwise a whole one if it fits. */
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

/** All numbers, or all dates for a schedule, cut wherever one of the ranges starts or ends. */
export function cutRanges(texts: string[]): Stretch[] {
  const ranges = texts.map(parseRange);
  if (!ranges.some(({ hasDate }) => hasDate)) return cutLine(ranges, 'numbers');
  // Beside dates, `2030..` means that year to a `Date`, but only that number to `Date.now()`.
  const differ = ranges.some(
    ({ numbers, dates }) => numbers.from !== dates.from || numbers.to !== dates.to,
  );
  return [...cutLine(ranges, 'dates'), ...(differ ? cutLine(ranges, 'numbers') : [])];
}
