import { messages } from './problems.ts';

const invalid = (message: string): TypeError =>
  Object.assign(new TypeError(`astro-directify: ${message}`), { code: 'INVALID_OPTION' });

export function checkType(name: string, value: unknown, type: 'string' | 'object'): void {
  if (typeof value !== type || value === null) {
    throw invalid(messages.wrongType(name, type === 'object' ? 'an object' : 'a string', value));
  }
}

/** Refuses an option that the table does not name, or that has another type than it gives. */
export function checkOptions(options: unknown, table: Record<string, 'string'>): void {
  if (options === undefined) return;
  checkType('the options', options, 'object');
  for (const [name, value] of Object.entries(options as object)) {
    if (!Object.hasOwn(table, name)) {
      throw invalid(messages.unknownOption(name, Object.keys(table)));
    }
    if (value !== undefined) checkType(name, value, table[name]!);
  }
}
