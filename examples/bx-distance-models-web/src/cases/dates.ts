export type DayOrder = 'day first' | 'month first';

export interface CaseDate {
  /** Midnight in UTC, on the first day that it could be. */
  time: number;
  precision: 'day' | 'month' | 'year';
}

const TIME = /[T ]\d\d?:\d\d.*$/;
/** Nextstrain writes XX for an unknown part. */
const YEAR_FIRST = /^((?:19|20)\d\d)(?:[-/.](\d\d?|XX)(?:[-/.](\d\d?|XX))?)?$/i;
const UNSEPARATED = /^((?:19|20)\d\d)(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)[-/.](\d\d?)[-/.]((?:19|20)?\d\d)$/;
const MONTH_NAMED = /^(\d\d?)[- ]([a-z]{3})[a-z]*[- ]((?:19|20)?\d\d)$/i;
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
/** As in POSIX, the two-digit years from 69 to 99 are in the 1900s. */
const FIRST_OLD_YEAR = 69;

function dateOf(year: number, month?: number, day?: number): CaseDate | undefined {
  const century = year < FIRST_OLD_YEAR ? 2000 : 1900;
  const date = new Date(Date.UTC(year < 100 ? century + year : year, (month ?? 1) - 1, day ?? 1));
  if (date.getUTCMonth() + 1 !== (month ?? 1)) return undefined;
  if (month === undefined) return { time: date.getTime(), precision: 'year' };
  return { time: date.getTime(), precision: day === undefined ? 'month' : 'day' };
}

export function parseDate(cell: string, order: DayOrder): CaseDate | undefined {
  const text = cell.replace(TIME, '');
  const known = (part = ''): number | undefined => (/\d/.test(part) ? Number(part) : undefined);
  const iso = YEAR_FIRST.exec(text) ?? UNSEPARATED.exec(text);
  if (iso) return dateOf(Number(iso[1]), known(iso[2]), known(iso[3]));
  const named = MONTH_NAMED.exec(text);
  if (named) {
    return dateOf(Number(named[3]), MONTHS.indexOf(named[2]!.toLowerCase()) + 1, Number(named[1]));
  }
  const [, first, second, year] = (YEAR_LAST.exec(text) ?? []).map(Number);
  if (year === undefined) return undefined;
  return order === 'day first' ? dateOf(year, second, first) : dateOf(year, first, second);
}

/** The order that fits more of the cells, or `undefined` if both fit and give different dates. */
export function dayOrderOf(cells: string[]): DayOrder | undefined {
  const days = cells.map((cell) => parseDate(cell, 'day first')?.time);
  const months = cells.map((cell) => parseDate(cell, 'month first')?.time);
  const lead =
    days.filter((time) => time !== undefined).length -
    months.filter((time) => time !== undefined).length;
  if (lead < 0) return 'month first';
  return lead > 0 || days.every((time, index) => time === months[index]) ? 'day first' : undefined;
}

/**
 * Whether most cells are dates. A bare year could be any number, so a column of those must also
 * have "year" or "date" in its name.
 */
export function isDateColumn(name: string, cells: string[]): boolean {
  const order = dayOrderOf(cells) ?? 'day first';
  const dates = cells.flatMap((cell) => parseDate(cell, order) ?? []);
  const onlyYears = dates.every(({ precision }) => precision === 'year');
  return 2 * dates.length > cells.length && (!onlyYears || /year|date/i.test(name));
}
