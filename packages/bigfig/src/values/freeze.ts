import { frozenDate } from '../messages.ts';
import { isPlain, isPlainDate } from './kinds.ts';

const DATE_FIELDS = 'Time Year FullYear Month Date Hours Minutes Seconds Milliseconds'.split(' ');

function refuseChange(): never {
  throw frozenDate();
}

/** Freezes what `copy` copies. Other instances belong to the user, and stay as they are. */
export function freeze<T>(value: T): T {
  if (isPlainDate(value)) {
    // `Object.freeze` alone leaves a date's setters working.
    for (const setter of DATE_FIELDS.flatMap((field) => [`set${field}`, `setUTC${field}`])) {
      if (setter in value) Object.defineProperty(value, setter, { value: refuseChange });
    }
  } else if (isPlain(value) || Array.isArray(value)) {
    Object.values(value).forEach(freeze);
  } else {
    return value;
  }
  return Object.freeze(value);
}
