import { errors } from '../messages.ts';
import { kindOf } from './kind.ts';
import { isRecord, shallowCopy } from './shallow-copy.ts';

/** Returns a copy of the state that has the same class, with `fields` added to it. */
export function merge<T>(state: T, fields: unknown, source: 'patch' | 'derive'): T {
  if (!isRecord(fields)) throw errors.notFields(source, fields);
  const copy = shallowCopy(state ?? {});
  // An adapter stores only the items of a collection, so a patch to one would be lost.
  if (!copy || (source === 'patch' && /^(Array|Map|Set)$/.test(kindOf(copy)))) {
    throw errors.unmergeable(source, state);
  }
  // Define the properties, because assigning them would run setters, including that of `__proto__`.
  return Object.defineProperties(copy, Object.getOwnPropertyDescriptors({ ...fields })) as T;
}
