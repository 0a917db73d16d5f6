import { isPlain } from '../values/kinds.ts';

/**
 * The type that a variable's text is converted to. `nothing` means that the variable overrides no
 * value.
 */
export type ValueType =
  'text' | 'number' | 'bool' | 'list' | 'object' | 'json' | 'null' | 'nothing';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function typeOf(value: unknown): ValueType {
  if (value === null) return 'null';
  if (typeof value === 'number') return 'number';
  if (typeof value === 'boolean') return 'bool';
  if (Array.isArray(value)) return 'list';
  return isPlain(value) ? 'object' : 'text';
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The parser's message quotes the text, which may be a secret.
    return undefined;
  }
}

/** Converts text to a type. Returns undefined if the text is not valid for that type. */
export function convert(text: string, type: ValueType): unknown {
  const word = text.trim();
  if (type === 'number') return DECIMAL.test(word) ? Number(word) : undefined;
  if (type === 'bool') {
    if (/^(true|yes|on|1)$/i.test(word)) return true;
    return /^(false|no|off|0)$/i.test(word) ? false : undefined;
  }
  if (type === 'json') return parseJson(text);
  if (type !== 'list' && type !== 'object') return text;
  const value = parseJson(text);
  return value === null || typeOf(value) === type ? value : undefined;
}
