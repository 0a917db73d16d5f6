import { badOption, unknownName } from './messages.ts';
import type { Path, Tree } from './types.ts';
import { isPlain } from './values/kinds.ts';

/** A description of an option's valid values for the error message, and a test for them. */
export type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

export const aFunction: Rule = [
  'a function',
  (value: unknown): boolean => typeof value === 'function',
];
export const anObject: Rule = ['a plain object', isPlain];
export const aCount: Rule = [
  'a number from 0',
  (value: unknown): boolean => typeof value === 'number' && value >= 0,
];
export const aText: Rule = [
  'text',
  (value: unknown): boolean => typeof value === 'string' && value !== '',
];

/**
 * Throws on an unknown option or a value of the wrong type. Returns the options without those that
 * are `undefined` or `null`.
 */
export function checkOptions<Options>(
  given: Options | undefined,
  rules: Record<string, Rule>,
  path: Path = [],
): Options {
  const options = given ?? {};
  if (typeof options !== 'object' || Symbol.iterator in options) {
    throw badOption('an object of options', options, path);
  }
  const set: Tree = {};
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) throw unknownName('option', name, Object.keys(rules), path);
    if (value == null) continue;
    const [expected, accepts] = rules[name]!;
    if (!accepts(value)) throw badOption(expected, value, [...path, name]);
    set[name] = value;
  }
  return set as Options;
}
