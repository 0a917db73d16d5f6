import { frozenDate } from '../messages.ts';
import { isPlain, isPlainDate } from './kinds.ts';

const DATE_FIELDS = 'Time Year FullYear Month Date Hours Minutes Seconds Milliseconds'.split(' ');

function throwFrozen(): never {
  throw frozenDate();
}

/**
 * Deeply freezes plain objects, arrays and dates. Other instances belong to the user, so they are
 * not frozen.
 */
export function freeze<T>(value: T): T {
  if (isPlainDate(value)) {
    // `Object.freeze` alone leaves a date's setters working.
    for (const setter of DATE_FIELDS.flatMap((field) => [`set${field}`, `setUTC${field}`])) {
      if (setter in value) Object.defineProperty(value, setter, { value: throwFrozen });
    }
  } else if (isPlain(value) || Array.isArray(value)) {
    Object.values(value).forEach(freeze);
  } else {
    return value;
  }
  return Object.freeze(value);
}
