const NUMBER = /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i;
const DATE = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+ -]\d\d:\d\d)?)?$/;

/** A number, or a date in milliseconds. NaN for anything else. */
function toNumber(value: unknown): number {
  if (typeof value === 'number' || typeof value === 'bigint' || value instanceof Date) {
    return Number(value);
  }
  if (typeof value !== 'string') return NaN;
  if (NUMBER.test(value.trim())) return Number(value);
  const [, day, time = '00:00', zone = 'Z'] = DATE.exec(value) ?? [];
  // `Date.parse` would roll 30 February over into March.
  if (!day || !new Date(day).toJSON()?.startsWith(day)) return NaN;
  // A query turns the `+` of an offset into a space.
  return Date.parse(`${day}T${time}${zone.replace(' ', '+')}`);
}

/**
 * A dimension of numbers or dates. `10..20` holds 10 but not 20, either end may be left out, and
 * `10` holds only itself. Dates are ISO 8601, in UTC unless they give an offset.
 */
export function range(text: string): (value: unknown) => boolean {
  const refuse = (problem: string): never => {
    throw new RangeError(`the range "${text}" ${problem}`);
  };
  const bound = (end: string): number =>
    Number.isNaN(toNumber(end))
      ? refuse(`needs a number or an ISO date in place of "${end}", as in 0..10 or 2030-01-31..`)
      : toNumber(end);

  const [start = '', end, ...more] = text.split('..');
  if (end === undefined) {
    const only = bound(start);
    return (value) => toNumber(value) === only;
  }
  if (more.length > 0 || text.includes('...')) refuse('must be written FROM..TO');
  const from = start ? bound(start) : -Infinity;
  const to = end ? bound(end) : Infinity;
  if (start && end && DATE.test(start) !== DATE.test(end)) refuse('mixes a date and a number');
  if (from >= to) refuse('is empty: it must end after it starts');
  return (value) => {
    const number = toNumber(value);
    return number >= from && number < to;
  };
}
