// Some schema libraries quote the value that they reject, and that value may come from a variable.
// This file replaces such text in a message with the variable's name.
import type { Path } from '../types.ts';
import { leavesOf } from '../values/leaves.ts';
import { convert } from './convert.ts';
import type { Variable } from './template.ts';
import { lookUp, maskOf } from './variables.ts';
import type { FillOptions } from './variables.ts';

/** Text that came from the environment. */
export interface Secret {
  /** The path of a result at or below which the text appears. */
  path: Path;
  text: string;
  /** What to print instead, such as `${PASSWORD}`. */
  mask: string;
}

/**
 * Converts a path in a file to a path in a result. The path stops before any list index, because
 * an unset optional variable removes its item and shifts the later ones.
 */
function resultPath(filePath: Path, prefix: string): Path {
  const path = filePath.filter((key) => !key.startsWith(prefix));
  const index = path.findIndex((key) => /^\d+$/.test(key));
  return index < 0 ? path : path.slice(0, index);
}

/** Returns the text of each variable in a value. For a variable of JSON, it adds each string inside. */
export function secretsOf(
  parts: (string | Variable)[],
  filePath: Path,
  { env, prefix }: FillOptions,
): Secret[] {
  const path = resultPath(filePath, prefix);
  return parts.flatMap((part) => {
    if (typeof part === 'string') return [];
    const whole = lookUp(part, env) ?? '';
    const inner = leavesOf(convert(whole, 'json')).filter((leaf) => typeof leaf === 'string');
    return [whole, ...inner].filter(Boolean).map((text) => ({ path, text, mask: maskOf(part) }));
  });
}

/** Whether one path is equal to the other, or leads to it. */
const overlaps = (a: Path, b: Path): boolean =>
  a.every((key, at) => at >= b.length || key === b[at]);

/** Masks each secret in turn, and never searches a mask that is already in place. */
function replaceSecrets(text: string, [first, ...rest]: Secret[]): string {
  if (!first) return text;
  return text
    .split(first.text)
    .map((piece) => replaceSecrets(piece, rest))
    .join(first.mask);
}

/** Masks the variables that are part of the value at `path`, in a message about that value. */
export function maskSecrets(message: string, path: Path, secrets: Secret[]): string {
  const quoted = secrets.filter((each) => overlaps(each.path, path) && message.includes(each.text));
  // Longest first, because one secret may contain another.
  quoted.sort((a, b) => b.text.length - a.text.length);
  return replaceSecrets(message, quoted);
}
