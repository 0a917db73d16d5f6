import { errors } from './messages.ts';

export interface Rule {
  /** Completes "must be ...". */
  expected: string;
  test(value: unknown): boolean;
}

export const hasMethods = (value: unknown, ...names: string[]): boolean =>
  names.every((name) => typeof (Object(value) as Record<string, unknown>)[name] === 'function');

export const rules = {
  boolean: { expected: 'true or false', test: (value) => typeof value === 'boolean' },
  function: { expected: 'a function', test: (value) => typeof value === 'function' },
  name: { expected: 'a non-empty string', test: (value) => typeof value === 'string' && !!value },
  object: {
    expected: 'an object',
    test: (value) => Object.prototype.toString.call(value) === '[object Object]',
  },
} satisfies Record<string, Rule>;

export function checkValue(where: string, name: string, value: unknown, rule: Rule): void {
  if (!rule.test(value)) throw errors.wrongType(where, name, rule.expected, value);
}

/** Checks options against their table. Gives a copy without those that are null or undefined. */
export function checkOptions<Options extends object>(
  where: string,
  options: Options,
  table: Record<keyof Options, Rule>,
): Options {
  checkValue(where, 'options', options, rules.object);
  const names = Object.keys(table);
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined) throw errors.unknownOption(where, unknown, names);

  const checked = {} as Options;
  for (const name of names as (keyof Options & string)[]) {
    if (options[name] == null) continue;
    checkValue(where, name, options[name], table[name]);
    checked[name] = options[name];
  }
  return checked;
}
