import { isDate } from '../values/kinds.ts';
import { cutRanges } from './cut-ranges.ts';
import { NUMBER, parseDate, parseRange } from './parse-range.ts';
import type { Interval } from './parse-range.ts';
import { markShipped } from './shipped.ts';

/** An interval of no length means one number. */
const contains = ({ from, to }: Interval, value: number): boolean =>
  from === to ? value === from : value >= from && value < to;

/**
 * A dimension of numbers or dates. `10..20` holds 10 but not 20, either end may be left out, and
 * `10` holds only itself. Dates are ISO 8601, in UTC unless they give an offset.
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
