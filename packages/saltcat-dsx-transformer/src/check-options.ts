import { DSXError } from './errors.ts';
import { optionErrors } from './messages.ts';

export type Rule = [expected: string, test: (value: unknown) => boolean];

export interface Rules {
  [name: string]: Rule | Rules;
}

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const flag: Rule = [
  'true or false',
  (value: unknown): boolean => typeof value === 'boolean',
];
export const text: Rule = ['a string', (value: unknown): boolean => typeof value === 'string'];
export const callback: Rule = [
  'a function',
  (value: unknown): boolean => typeof value === 'function',
];

/** Checks options against a table. `origin` completes "The option `x`…", to say where it was set. */
export function validate(options: unknown, table: Rules, origin = ''): void {
  const check = (value: unknown, rules: Rules, path: string[]): void => {
    if (!isObject(value)) throw refusal(optionErrors.wrong(path, origin, 'an object', value));
    for (const [key, item] of Object.entries(value)) {
      if (item === undefined) continue;
      const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
      const name = [...path, key];
      if (!rule) throw refusal(optionErrors.unknown(name, origin, Object.keys(rules)));
      if (!Array.isArray(rule)) check(item, rule, name);
      else if (!rule[1](item)) throw refusal(optionErrors.wrong(name, origin, rule[0], item));
    }
  };
  check(options, table, []);
}

export function assertFunction(value: unknown, argument: string): void {
  if (typeof value !== 'function') throw refusal(optionErrors.notFunction(argument, value));
}

function refusal(message: string): DSXError {
  return new DSXError('DSX_OPTIONS', message);
}
