import { isDate } from '../values/kinds.ts';
import { cutRanges } from './cut-ranges.ts';
import { NUMBER, parseDate, parseRange } from './parse-range.ts';
import type { Interval } from './parse-range.ts';
import { markShipped } from './shipped.ts';

/** An interval whose ends are equal contains that one number. */
const contains = ({ from, to }: Interval, value: number): boolean =>
  from === to ? value === from : value >= from && value < to;

/**
 * A matcher for a dimension of numbers or dates. `10..20` matches from 10 up to but not including
 * 20, and either end may be left out. `10` matches only 10. Dates are ISO 8601, and are in UTC
 * unless they have an offset.
 *
 * Throws a `RangeError` if the text is not a valid range.
 *
 * @example
 * ```js
 * import { Config } from 'bigfig';
 * import { range } from 'bigfig/match';
 *
 * const source = { adult: false, '__context?age=18..': { adult: true } };
 * console.log(new Config(source, { dimensions: { age: range } }).read({ age: 30 }));
 * // { adult: true }
 * ```
 */
export function range(text: string): (value: unknown) => boolean {
  const { numbers, dates } = parseRange(text);
  return (value) => {
    if (typeof value === 'number' || typeof value === 'bigint') {
      return contains(numbers, Number(value));
    }
    if (typeof value !== 'string') return isDate(value) && contains(dates, value.getTime());
    const trimmed = value.trim();
    return NUMBER.test(trimmed)
      ? contains(numbers, Number(trimmed))
      : contains(dates, parseDate(trimmed).from);
  };
}

markShipped(range, {
  name: 'range',
  samples: (texts) => cutRanges(texts).map(({ value }) => value),
});
