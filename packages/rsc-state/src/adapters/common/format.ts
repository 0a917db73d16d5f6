import { causes, errors } from '../../messages.ts';
import { isEnvelope } from '../../values/envelope.ts';

/** The format version in stored data. Every later release must still read each earlier format. */
const FORMAT = 1;
const TAG = '$type';
const MAX_DEPTH = 500;
const MAX_VALUES = 2_000_000;

type Fields = Record<string, unknown>;

const mapFields = (fields: object, map: (value: unknown, key: string) => unknown): Fields =>
  Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, map(value, key)]));

/**
 * Encodes state as JSON. A value that JSON cannot represent is written as
 * `{ "$type": ..., "value": ... }`.
 */
export function encode(state: unknown): string {
  // An envelope already has a `state` key, so paths in errors need no prefix.
  const path: PropertyKey[] = isEnvelope(state) ? [] : ['state'];
  const ancestors = new Set<object>();
  let count = 0;
  function cannotStore(what: string): never {
    throw errors.unstorable(what, path);
  }
  const tagged = (type: string, value?: unknown): Fields => ({ [TAG]: type, value });

  function child(value: unknown, key: string | number): unknown {
    path.push(key);
    count += 1;
    if (path.length > MAX_DEPTH) {
      throw errors.tooLarge(`state nested more than ${MAX_DEPTH} deep`, path);
    }
    if (count > MAX_VALUES) throw errors.tooLarge(`more than ${MAX_VALUES} values`, path);
    const result = pack(value);
    path.pop();
    return result;
  }

  function pack(value: unknown): unknown {
    if (value === undefined) return tagged('undefined');
    if (typeof value === 'bigint') return tagged('BigInt', `${value}`);
    if (Object.is(value, -0)) return tagged('Number', '-0');
    if (typeof value === 'number' && !Number.isFinite(value)) return tagged('Number', `${value}`);
    if (typeof value === 'function' || typeof value === 'symbol') cannotStore(`a ${typeof value}`);
    if (typeof value !== 'object' || !value) return value;
    if (ancestors.has(value)) cannotStore('a cycle');
    ancestors.add(value);
    const result = packObject(value);
    ancestors.delete(value);
    return result;
  }

  // Identify the class by name, because frameworks wrap `Date` and run code in other realms. A
  // subclass has a different name, so it throws.
  function packObject(value: object): unknown {
    const name: string = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
    if (name === 'Array') return Array.from(value as unknown[], child);
    if (name === 'Date') return tagged(name, (value as Date).toJSON());
    if (name === 'Map' || name === 'Set') {
      return tagged(name, Array.from(value as Set<unknown>, child));
    }
    if (name !== 'Object') cannotStore(`an instance of ${name || 'a class'}`);
    if (Object.getOwnPropertySymbols(value).length > 0) cannotStore('a symbol key');
    const fields = mapFields(value, child);
    return Object.hasOwn(value, TAG) ? tagged(name, fields) : fields;
  }

  return JSON.stringify({ format: FORMAT, state: pack(state) });
}

function unpack(packed: unknown): unknown {
  if (typeof packed !== 'object' || !packed) return packed;
  if (Array.isArray(packed)) return packed.map(unpack);
  if (!Object.hasOwn(packed, TAG)) return mapFields(packed, unpack);

  const { [TAG]: type, value } = packed as Fields;
  if (type === 'undefined') return undefined;
  if (type === 'Date' && value === null) return new Date(NaN);
  if (typeof value === 'string') {
    if (type === 'Date' && !Number.isNaN(Date.parse(value))) return new Date(value);
    if (type === 'BigInt' && /^-?\d+$/.test(value)) return BigInt(value);
    if (type === 'Number' && /^(NaN|-?Infinity|-0)$/.test(value)) return Number(value);
  } else if (Array.isArray(value)) {
    if (type === 'Map') return new Map(value.map(unpack) as [unknown, unknown][]);
    if (type === 'Set') return new Set(value.map(unpack));
  } else if (type === 'Object' && value) return mapFields(value, unpack);
  throw causes.malformedTag(type);
}

/** Adds the expiry time as the first key, so that a sweep can find it without parsing the state. */
export const withExpiry = (text: string, expires: number): string =>
  `{"expires":${expires},${text.slice(1)}`;

/** Matches the start of text that has an expiry, in JavaScript and in PostgreSQL. */
export const EXPIRY_PATTERN = '^[{]"expires":([0-9]+),"format":';

export interface Decoded {
  state: unknown;
  /** In milliseconds since 1970, or Infinity. */
  expires: number;
}

export function decode(text: string, place: string): Decoded {
  let format: number;
  try {
    const stored = JSON.parse(text) as { format: number; state: unknown; expires?: unknown } | null;
    if (!stored || !Number.isInteger(stored.format) || stored.format < 1 || !('state' in stored)) {
      throw causes.notTheFormat();
    }
    format = stored.format;
    const expires = typeof stored.expires === 'number' ? stored.expires : Infinity;
    if (format === FORMAT) return { state: unpack(stored.state), expires };
  } catch (error) {
    throw errors.corrupt(place, error);
  }
  throw errors.newerFormat(place, format, FORMAT);
}
