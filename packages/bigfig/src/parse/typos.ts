// A mistyped section key would be treated as data, so every context would receive the values under
// it, including secrets. This file recognizes such keys, so that the parser can throw or warn.
import { isNearMiss } from '../spelling.ts';
import { isPlain } from '../values/kinds.ts';
import { OPTIONS_KEY } from './layers.ts';

/** A shorter prefix is one typo away from too many ordinary words. */
const DISTINCTIVE_LENGTH = 8;

/**
 * Returns the key that was probably meant, if a data key is one typo away from the prefix or from
 * `__options`.
 */
export function intendedKey(
  key: string,
  value: unknown,
  prefix: string,
  isAtRoot: boolean,
): string | undefined {
  if (key.includes('=')) {
    const lengths = [prefix.length, prefix.length + 1, prefix.length - 1];
    const length = lengths.find((each) => isNearMiss(key.slice(0, each), prefix));
    return length === undefined ? undefined : prefix + key.slice(length);
  }
  if (!isPlain(value) || key === OPTIONS_KEY) return undefined;
  return (isAtRoot ? [prefix, OPTIONS_KEY] : [prefix]).find(
    (word) => word.length >= DISTINCTIVE_LENGTH && isNearMiss(key, word),
  );
}

/**
 * Returns true if a key resembles a section but is more than one typo away from the default prefix,
 * such as `context?env=prod`.
 */
export const looksLikeSection = (key: string, value: unknown): boolean =>
  /(^|[_*])(context|ctx)\?[\w-]+=/i.test(key) && isPlain(value);

/** Lists an object's entries without calling any getter. */
function entriesOf(value: object): [key: unknown, child: unknown][] {
  if (value instanceof Map || value instanceof Set || Array.isArray(value)) {
    return [...value.entries()];
  }
  return Object.keys(value).map((key) => [key, Object.getOwnPropertyDescriptor(value, key)?.value]);
}

/**
 * Returns true if a class instance has a section key, either directly or in a plain object or array
 * inside it.
 */
export function hidesSection(value: object, prefix: string, seen: Set<object>): boolean {
  if (seen.has(value) || ArrayBuffer.isView(value)) return false;
  seen.add(value);
  const opensSection = (key: unknown): boolean =>
    typeof key === 'string' && key.startsWith(prefix) && key.includes('=');
  return entriesOf(value).some(
    ([key, child]) =>
      (isPlain(child) || Array.isArray(child)) &&
      (opensSection(key) || hidesSection(child, prefix, seen)),
  );
}
