import { badBound, badRangeForm, emptyRange, mixedRange } from '../messages.ts';

export const NUMBER = /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i;
const YEAR = /^\d{4}$/;
// The sign of an offset may be a space, because a URL query decodes `+` as a space.
const DATE =
  /^(\d{4}-\d\d)(-\d\d)?(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:Z|([+ -]\d\d):?(\d\d)?)?)?$/i;

/** A smaller bound is not treated as milliseconds since 1970. This one is early in 1973. */
const MIN_MILLISECONDS = 1e11;

/** From `from`, up to but not including `to`. If either end is NaN, the interval is empty. */
export interface Interval {
  from: number;
  to: number;
}

/**
 * A range's interval when the context has a number, and its interval when the context has a date.
 */
export interface Intervals {
  numbers: Interval;
  dates: Interval;
}

/**
 * Returns the milliseconds that an ISO month, day or instant covers. For other text, both ends are
 * NaN.
 */
export function parseDate(text: string): Interval {
  const [, month, day, time, hours, minutes = '00'] = DATE.exec(text) ?? [];
  const date = `${month}${day ?? '-01'}`;
  // `Date.parse` would roll 30 February over into March.
  if (!new Date(date).toJSON()?.startsWith(date)) return { from: NaN, to: NaN };
  const zone = hours ? `${hours.replace(' ', '+')}:${minutes}` : 'Z';
  const from = Date.parse(`${date}T${time ?? '00:00'}${zone}`);
  const next = new Date(from);
  if (time) return { from, to: from + 1 };
  return {
    from,
    to: day ? next.setUTCDate(next.getUTCDate() + 1) : next.setUTCMonth(next.getUTCMonth() + 1),
  };
}

function parseBound(bound: string, text: string): Intervals {
  if (!NUMBER.test(bound.trim())) {
    const dates = parseDate(bound);
    if (Number.isNaN(dates.from)) throw badBound(text, bound);
    // A date also applies to numbers, so that a context can pass `Date.now()`.
    return { numbers: dates, dates };
  }
  const number = Number(bound);
  const numbers = { from: number, to: number };
  if (YEAR.test(bound)) {
    return { numbers, dates: { from: Date.UTC(number, 0), to: Date.UTC(number + 1, 0) } };
  }
  return { numbers, dates: number >= MIN_MILLISECONDS ? numbers : { from: NaN, to: NaN } };
}

export function parseRange(text: string): Intervals & { hasDate: boolean } {
  const [start = '', end, ...more] = text.split('..');
  const hasDate = DATE.test(start) || DATE.test(end ?? '');
  if (end === undefined) return { ...parseBound(start, text), hasDate };
  if (more.length > 0 || text.includes('...')) throw badRangeForm(text);
  const first = start ? parseBound(start, text) : undefined;
  const last = end ? parseBound(end, text) : undefined;
  const between = (kind: keyof Intervals): Interval => ({
    from: first?.[kind].from ?? -Infinity,
    to: last?.[kind].from ?? Infinity,
  });
  const dates = between('dates');
  const numbers = hasDate ? dates : between('numbers');
  if (Number.isNaN(numbers.from) || Number.isNaN(numbers.to)) throw mixedRange(text);
  if (numbers.from >= numbers.to) throw emptyRange(text);
  return { numbers, dates, hasDate };
}
