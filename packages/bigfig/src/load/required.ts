import { DEFAULT_BUDGET, checkValues, listValues } from '../check/space.ts';
import type { Inspection } from '../read/inspect.ts';
import { Rivals } from '../read/rivals.ts';
import { writesByPath } from '../read/writes.ts';
import type { Context } from '../types.ts';
import { isPlain } from '../values/kinds.ts';
import { leavesOf } from '../values/leaves.ts';

const symbolsIn = (value: unknown): unknown[] =>
  leavesOf(value).filter((leaf) => typeof leaf === 'symbol');

/**
 * Returns the placeholder symbols in a draft Config that a read can reach, in the contexts that
 * `values` allows.
 */
export function reachableSymbols(
  { sections, settings, builtIn }: Inspection,
  values: Context | undefined,
): Set<unknown> {
  const given = new Map([...listValues(values)].filter(([name]) => settings.dimensions.has(name)));
  checkValues(given, [settings], ['values']);
  const reachable = new Set<unknown>();
  for (const { writes } of writesByPath(sections)) {
    let rivals: Rivals | undefined;
    for (const [at, { value, isAbove }] of writes.entries()) {
      const symbols = isAbove || isPlain(value) ? [] : symbolsIn(value);
      if (symbols.length === 0) continue;
      rivals ??= new Rivals(writes, { budget: DEFAULT_BUDGET, given });
      // A replaced hook may read any value.
      if (!builtIn.matcher || !builtIn.merger || !rivals.overriders(at)) {
        for (const symbol of symbols) reachable.add(symbol);
      }
    }
  }
  return reachable;
}
