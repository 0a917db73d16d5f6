import { isDate, isPlain } from './objects.ts';

/** Freezes what `copy` copies. Other instances belong to the user, and stay as they are. */
export function freeze<T>(value: T): T {
  if (isDate(value)) {
    // Freezing alone leaves a date's setters working.
    for (const name of Object.getOwnPropertyNames(Date.prototype)) {
      if (name.startsWith('set')) Object.defineProperty(value, name, {});
    }
  } else if (isPlain(value) || Array.isArray(value)) Object.values(value).forEach(freeze);
  else return value;
  return Object.freeze(value);
}
