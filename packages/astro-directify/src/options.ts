import { invalidOption } from './errors.ts';
import { messages } from './messages.ts';

type Table = Record<string, 'string'>;

export const INTEGRATION_OPTIONS: Table = {};

export const TRANSFORM_OPTIONS: Table = { filename: 'string' };

export function checkType(name: string, value: unknown, type: 'string' | 'object'): void {
  if (typeof value === type && value !== null) return;
  const expected = type === 'object' ? 'an object' : 'a string';
  throw invalidOption(messages.wrongType(name, expected, value));
}

/** Throws for an unknown option, or one of the wrong type. `null` and `undefined` mean unset. */
export function checkOptions(options: unknown, table: Table): void {
  if (options == null) return;
  checkType('the options', options, 'object');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(table, name)) {
      throw invalidOption(messages.unknownOption(name, Object.keys(table)));
    }
    if (value != null) checkType(name, value, table[name]!);
  }
}
