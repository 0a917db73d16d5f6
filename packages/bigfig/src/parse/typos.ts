// A mistyped section key would be treated as data, which every context gets. So a key that looks
// like a typo of a section key throws.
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
 * Whether a key looks like a section although it is further from the default prefix, as
 * `context?env=prod` does.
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

/** Whether a class instance, or a plain object or array that it holds, has a section's key. */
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
