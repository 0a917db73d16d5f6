// A section that is taken for data goes to every context, so keys that nearly open one are refused.
import { isNearMiss } from '../spelling.ts';
import { isPlain } from '../values/kinds.ts';
import { OPTIONS_KEY } from './layers.ts';

/** A shorter prefix is one slip away from too many ordinary words. */
const DISTINCTIVE_LENGTH = 8;

/** What a data key was probably meant to be, if it is one slip from the prefix or from `__options`. */
export function intendedKey(key: string, value: unknown, prefix: string): string | undefined {
  if (key.includes('=')) {
    const lengths = [prefix.length, prefix.length + 1, prefix.length - 1];
    const length = lengths.find((each) => isNearMiss(key.slice(0, each), prefix));
    return length === undefined ? undefined : prefix + key.slice(length);
  }
  if (!isPlain(value) || key === OPTIONS_KEY) return undefined;
  return [prefix, OPTIONS_KEY].find(
    (word) => word.length >= DISTINCTIVE_LENGTH && isNearMiss(key, word),
  );
}

/** Whether a class instance, or a plain object that it holds, has a section's key. Calls no getter. */
export function hidesSection(value: object, prefix: string, seen: Set<object>): boolean {
  if (seen.has(value) || ArrayBuffer.isView(value)) return false;
  seen.add(value);
  const entries =
    value instanceof Map
      ? [...value]
      : Object.keys(value).map((key) => [key, Object.getOwnPropertyDescriptor(value, key)?.value]);
  return entries.some(
    ([key, child]) =>
      isPlain(child) &&
      ((typeof key === 'string' && key.startsWith(prefix) && key.includes('=')) ||
        hidesSection(child, prefix, seen)),
  );
}
