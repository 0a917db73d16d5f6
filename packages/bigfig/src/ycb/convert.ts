import { BigfigError } from '../errors.ts';
import { MAX_VALUES } from '../limits.ts';
import { allOf, tooManyValues, ycbInstance, ycbReservedKey, ycbShape } from '../messages.ts';
import { OPTIONS_KEY } from '../parse/layers.ts';
import { compareLists } from '../parse/order.ts';
import { DEFAULT_PREFIX } from '../parse/settings.ts';
import type { Path, Tree } from '../types.ts';
import { Walk, copy } from '../values/copy.ts';
import { isPlain } from '../values/kinds.ts';
import { merge } from '../values/merge.ts';
import { ANY, readDimensions } from './dimensions.ts';
import type { YcbDimension } from './dimensions.ts';
import { readSettings } from './settings.ts';
import { substitute } from './substitute.ts';

interface Entry {
  body: Tree;
  size: number;
  /** Each combination of dimension values that the entry applies to. It is undefined for `main`. */
  combinations: string[][] | undefined;
}

/** Validates and copies an entry's body, and counts its values. */
function copyBody(body: Tree, path: Path): { body: Tree; size: number } {
  const walk = new Walk();
  let size = 0;
  function visit(value: unknown, key: string | number = ''): unknown {
    if (++size > MAX_VALUES) throw tooManyValues(path);
    if (key === OPTIONS_KEY || String(key).startsWith(DEFAULT_PREFIX)) {
      throw ycbReservedKey(String(key), [...path, ...walk.path]);
    }
    if (typeof value === 'object' && value && !isPlain(value) && !Array.isArray(value)) {
      throw ycbInstance([...path, ...walk.path]);
    }
    return walk.map(value, visit);
  }
  const copied = visit(body) as Tree;
  return { body: copied, size };
}

function readEntry(entry: unknown, dimensions: YcbDimension[], path: Path): Entry {
  if (!isPlain(entry)) throw ycbShape('entry', path);
  const { settings, __ycb_source__: _origin, ...written } = entry;
  if (!settings) throw ycbShape('noSettings', path);
  const combinations = readSettings(settings, dimensions, [...path, 'settings']);
  const { body } = copyBody(written, path);
  substitute(body, path);
  // Copy again, because substitution shares objects and may have created a cycle.
  return { ...copyBody(body, path), combinations };
}

/**
 * Reads every entry except the one that declares the dimensions. One error lists all the bad
 * entries.
 */
function readEntries(
  bundle: readonly unknown[],
  declaration: number,
  dimensions: YcbDimension[],
): Entry[] {
  const entries: Entry[] = [];
  const errors: BigfigError[] = [];
  let total = 0;
  for (const [index, given] of bundle.entries()) {
    if (index === declaration && !(given as Tree).settings) continue;
    try {
      const entry = readEntry(given, dimensions, [String(index)]);
      total += entry.size * (entry.combinations?.length ?? 1);
      if (total > MAX_VALUES) throw tooManyValues([String(index)]);
      entries.push(entry);
    } catch (error) {
      if (!(error instanceof BigfigError) || error.code === 'LIMIT') throw error;
      errors.push(error);
    }
  }
  if (errors.length > 0) throw allOf(errors);
  return entries;
}

/**
 * Converts a ycb bundle to a source for `new Config`. Reading that source returns the same results
 * as ycb 2.3. Throws one `BigfigError` that lists every entry that it cannot convert.
 *
 * @example
 * ```js
 * import { Config } from 'bigfig';
 * import { fromYcb } from 'bigfig/ycb';
 *
 * const source = fromYcb([
 *   { dimensions: [{ env: { dev: null, prod: null } }] },
 *   { settings: ['main'], port: 80 },
 *   { settings: ['env:prod'], port: 443 },
 * ]);
 * console.log(new Config(source).read({ env: 'prod' }));
 * // { port: 443 }
 * ```
 */
export function fromYcb(bundle: readonly unknown[]): Tree {
  if (!Array.isArray(bundle)) throw ycbShape('bundle', []);
  const declaration = bundle.findIndex((entry) => isPlain(entry) && entry.dimensions);
  const dimensions = readDimensions(bundle[declaration]?.dimensions ?? [], [
    String(declaration),
    'dimensions',
  ]);

  // ycb first merges the entries of each combination, then applies the combinations.
  const source: Tree = {};
  const cells = new Map<string, { depths: number[]; body: unknown }>();
  for (const { body, combinations } of readEntries(bundle, declaration, dimensions)) {
    if (!combinations) merge(source, body);
    for (const values of combinations ?? []) {
      const pairs = values.map((value, at): [string, string] => [dimensions[at]!.name, value]);
      const key =
        DEFAULT_PREFIX + new URLSearchParams(pairs.filter(([, value]) => value !== ANY)).toString();
      const depths = values.map((value, at) => dimensions[at]!.depths.get(value)!);
      cells.set(key, { depths, body: merge(cells.get(key)?.body, body) });
    }
  }

  const ranks: Tree = {};
  for (const [key, { depths, body }] of [...cells].sort(([, a], [, b]) =>
    compareLists(a.depths, b.depths),
  )) {
    source[key] = body;
    ranks[key] = dimensions.map(({ name }, at) => (depths[at]! > 0 ? name : 0));
  }
  const declared = Object.fromEntries(dimensions.map(({ name, tree }) => [name, copy(tree)]));
  return { [OPTIONS_KEY]: { dimensions: declared, ranks }, ...source };
}
