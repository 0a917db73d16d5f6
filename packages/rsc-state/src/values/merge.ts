import { errors } from '../messages.ts';
import { isRecord, kindOf, shallowCopy } from './kind.ts';

/** A copy of the state, of the same class, with more properties. */
export function merge<T>(state: T, fields: unknown, source: 'patch' | 'derive'): T {
  if (!isRecord(fields)) throw errors.notFields(source, fields);
  const copy = shallowCopy(state ?? {});
  // An adapter stores only the items of a collection, so a patch to one would be lost.
  if (!copy || (source === 'patch' && /^(Array|Map|Set)$/.test(kindOf(copy)))) {
    throw errors.unmergeable(source, state);
  }
  // Assignment would run setters, that of `__proto__` among them.
  return Object.defineProperties(copy, Object.getOwnPropertyDescriptors({ ...fields })) as T;
}
