import type { CaseDate } from './dates.ts';

export type Interval = 'day' | 'week' | 'month' | 'year';

export interface Curve {
  interval: Interval;
  /** One bin for each interval from the first case to the last, including empty ones. */
  bins: { label: string; ids: string[] }[];
}

const DAY = 86_400_000;
const DAYS: Record<Interval, number> = { day: 1, week: 7, month: 30, year: 365 };
const LABEL_LENGTH: Record<Interval, number> = { day: 10, week: 10, month: 7, year: 4 };
const MAX_BINS = 70;

/** The first day of its interval. Weeks start on Monday. */
function startOf(time: number, interval: Interval): number {
  const date = new Date(time);
  if (interval === 'week') return time - ((date.getUTCDay() + 6) % 7) * DAY;
  if (interval === 'day') return time;
  return Date.UTC(date.getUTCFullYear(), interval === 'month' ? date.getUTCMonth() : 0);
}

/**
 * Bins the cases by the shortest interval that needs few enough bars, and for which most dates are
 * precise enough.
 */
export function buildCurve(dates: Map<string, CaseDate>): Curve {
  const all = [...dates.values()].sort((a, b) => a.time - b.time);
  const span = (all.at(-1)?.time ?? 0) - (all[0]?.time ?? 0);
  const fits = ({ precision }: CaseDate, interval: Interval): boolean =>
    DAYS[precision] <= DAYS[interval];
  const interval =
    (['day', 'week', 'month'] as const).find(
      (interval) =>
        span <= MAX_BINS * DAYS[interval] * DAY &&
        2 * all.filter((date) => fits(date, interval)).length > all.length,
    ) ?? 'year';

  const usable = all.filter((date) => fits(date, interval));
  const bins = new Map<number, Curve['bins'][number]>();
  for (let time = usable[0]?.time ?? 1; time <= (usable.at(-1)?.time ?? 0); time += DAY) {
    const start = startOf(time, interval);
    if (!bins.has(start)) {
      bins.set(start, {
        label: new Date(start).toISOString().slice(0, LABEL_LENGTH[interval]),
        ids: [],
      });
    }
  }
  for (const [id, date] of dates) {
    if (fits(date, interval)) bins.get(startOf(date.time, interval))!.ids.push(id);
  }
  return { interval, bins: [...bins.values()] };
}
