import type { BigfigError } from '../errors.ts';
import {
  largeVariableWarning,
  sectionInVariable,
  textDefaultWarning,
  variableType,
} from '../messages.ts';
import { OPTIONS_KEY } from '../parse/layers.ts';
import { UNSET } from '../parse/sections.ts';
import type { Path } from '../types.ts';
import { isPlain } from '../values/kinds.ts';
import { mapChildren } from '../values/copy.ts';
import { leavesOf } from '../values/leaves.ts';
import { convert } from './convert.ts';
import type { ValueType } from './convert.ts';
import type { Variable } from './template.ts';

export type Env = Readonly<Record<string, string | undefined>>;

/**
 * The result of filling in a value's variables. It has no `value` if there is an error or a missing
 * variable.
 */
export interface Filled {
  value?: unknown;
  /** The names of required variables that are not set. */
  missing?: string[];
  error?: BigfigError;
  warning?: string;
}

export interface FillOptions {
  env: Env;
  /** What the key of a section starts with. */
  prefix: string;
  /** Puts `${NAME}` in place of each value that came from the environment. */
  mask?: boolean;
}

/**
 * Returns a variable's text, or undefined if it is not set. As in a shell, an empty variable counts
 * as unset if it is optional or has a default.
 */
export function lookUp({ name, isOptional, fallback }: Variable, env: Env): string | undefined {
  // Ignore inherited methods such as `constructor`.
  const text = typeof env[name] === 'function' ? undefined : env[name];
  if (text == null || (text === '' && (isOptional || fallback !== undefined))) return undefined;
  return String(text);
}

export const maskOf = ({ name, type }: Variable): string => `\${${type ? `${type}:` : ''}${name}}`;

/**
 * Replaces a value with its mask. An object keeps its keys, so that it still merges with the object
 * that it overrides.
 */
const masked = (value: unknown, mask: string): unknown =>
  isPlain(value) ? mapChildren(value, (child) => masked(child, mask)) : mask;

/** Whether any key in a value, at any depth, passes the test. */
function someKey(value: unknown, test: (key: string) => boolean): boolean {
  if (typeof value !== 'object' || !value) return false;
  return Object.entries(value).some(([key, child]) => test(key) || someKey(child, test));
}

/** Converts a value that is a single variable. The variable must be set or have a default. */
function fillOne(
  variable: Variable,
  beneath: ValueType,
  path: Path,
  { env, prefix, mask }: FillOptions,
): Filled {
  const { name, fallback } = variable;
  const given = lookUp(variable, env);
  const type = variable.type ?? beneath;
  if (given === undefined && fallback === 'null' && type === 'null') return { value: null };
  const text = given ?? fallback!;
  const value = convert(text, type);
  if (value === undefined) return { error: variableType(name, type, !variable.type, path) };
  if (someKey(value, (key) => key.startsWith(prefix) || key === OPTIONS_KEY)) {
    return { error: sectionInVariable(name, path) };
  }

  const filled: Filled = {
    value: mask && given !== undefined ? masked(value, maskOf(variable)) : value,
  };
  if ((type === 'nothing' || type === 'null') && /^(true|false)$/.test(fallback ?? '')) {
    filled.warning = textDefaultWarning(name, fallback!);
  } else if (
    leavesOf(value).some((leaf) => Number.isInteger(leaf) && !Number.isSafeInteger(leaf))
  ) {
    filled.warning = largeVariableWarning(name);
  }
  return filled;
}

/**
 * Fills in the variables of one value. `beneath` is the type of the value that it overrides. A
 * value that is a single variable is converted to that type, unless the variable names its own.
 */
export function fill(
  parts: (string | Variable)[],
  beneath: ValueType,
  path: Path,
  options: FillOptions,
): Filled {
  const unset = parts.filter(
    (part): part is Variable =>
      typeof part !== 'string' &&
      part.fallback === undefined &&
      lookUp(part, options.env) === undefined,
  );
  if (unset.some(({ isOptional }) => isOptional)) return { value: UNSET };
  if (unset.length > 0) return { missing: unset.map(({ name }) => name) };
  if (parts.length === 1 && typeof parts[0] !== 'string') {
    return fillOne(parts[0]!, beneath, path, options);
  }

  let text = '';
  for (const part of parts) {
    if (typeof part === 'string') {
      text += part;
      continue;
    }
    const given = lookUp(part, options.env);
    const value = given ?? part.fallback!;
    // Inside other text, a variable stays text. A declared type only validates it.
    if (part.type && convert(value, part.type) === undefined) {
      return { error: variableType(part.name, part.type, false, path) };
    }
    text += options.mask && given !== undefined ? maskOf(part) : value;
  }
  return { value: text };
}
