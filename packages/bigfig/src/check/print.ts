import type { Context } from '../types.ts';

/** As it would be typed on the command line, such as `env=prod lang=fr`. */
export function printContext(context: Context): string {
  const pairs = Object.entries(context).flatMap(([name, value]) =>
    [value].flat().map((item) => `${name}=${String(item)}`),
  );
  return pairs.join(' ') || 'the empty context';
}
