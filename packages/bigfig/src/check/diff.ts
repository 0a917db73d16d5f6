import { isDeepStrictEqual } from 'node:util';
import { diffNeedsBuiltIns, diffNeedsValues, diffOverBudget } from '../messages.ts';
import { printClause } from '../parse/query.ts';
import { meetsClause } from '../read/context.ts';
import { inspect } from '../read/inspect.ts';
import type { AnyConfig } from '../read/inspect.ts';
import { childWrites, resolve, rootWrites } from '../read/writes.ts';
import type { Write } from '../read/writes.ts';
import type { Context } from '../types.ts';
import { isEmpty, isPlain } from '../values/kinds.ts';
import { checkOptions } from '../options.ts';
import { conditionOf } from './condition.ts';
import { exampleOf } from './example.ts';
import { explore } from './explore.ts';
import type { Narrow, State } from './explore.ts';
import { printCondition } from './print.ts';
import { Space, spaceRules } from './space.ts';
import type { SpaceOptions } from './space.ts';

/** A value that differs between the two Configs in some contexts. */
export interface Change {
  /** One of the affected contexts. */
  context: Context;
  /** All the affected contexts, such as `env=stage|prod user=checkout:10..50, 40% of users`. */
  when: string;
  /** The keys that lead to the value. */
  path: string[];
  /** The value in the first Config, or `undefined` if it has none. */
  before: unknown;
  /** The value in the second Config, or `undefined` if it has none. */
  after: unknown;
}

/** As in `explain`, an empty object is a leaf. */
const isLeaf = (value: unknown): boolean =>
  value !== undefined && (!isPlain(value) || isEmpty(value));

/**
 * Returns true if a difference should be reported at this path. If neither side is a leaf, or both
 * are objects, the paths below report it instead.
 */
const differsHere = (before: unknown, after: unknown): boolean =>
  (isLeaf(before) || isLeaf(after)) &&
  !(isPlain(before) && isPlain(after)) &&
  !isDeepStrictEqual(before, after);

/**
 * Returns the changes at one path. There is one for each pair of an old and a new section that win
 * there.
 */
function compare(old: Write[], now: Write[], path: string[], space: Space): Change[] {
  const writes = [...old, ...now];
  const sides = (positions: number[]): number[][] => [
    positions.filter((at) => at < old.length),
    positions.filter((at) => at >= old.length),
  ];
  // Once a non-object is certain to be written, the writes before it cannot affect the result.
  const narrow: Narrow = (positions, isCertain) =>
    sides(positions).flatMap((side) =>
      side.slice(
        Math.max(
          0,
          side.findLastIndex((at) => isCertain(at) && !isPlain(writes[at]!.value)),
        ),
      ),
    );
  const writers = writes.map(({ section }) => section);
  const unlisted = space.unlistedIn(writers);
  if (unlisted) throw diffNeedsValues(unlisted, path);
  const found = explore(writers, space, space.budget + writes.length, narrow);
  if (!found) throw diffOverBudget(space.budget, path);

  const valuesAt = (positions: number[]): unknown[] =>
    sides(positions).map((side) => resolve(side.map((at) => writes[at]!)));
  const lastWriters = (positions: number[]): string =>
    sides(positions)
      .map((side) => side.at(-1))
      .join();
  const changed = new Map<string, State[]>();
  for (const outcome of found.outcomes) {
    const [before, after] = valuesAt(outcome.positions);
    if (!differsHere(before, after)) continue;
    const key = lastWriters(outcome.positions);
    if (changed.has(key)) changed.get(key)!.push(outcome);
    else changed.set(key, [outcome]);
  }

  return [...changed].map(([key, outcomes]) => {
    const condition = conditionOf(found, outcomes);
    const context = exampleOf(condition, space);
    // If the value is an object, its keys can differ between these outcomes. Show the value that
    // the example context reads.
    const matched = [...writes.keys()].filter((at) =>
      writes[at]!.section.clauses.every((clause) => meetsClause(clause, context)),
    );
    const [before, after] = valuesAt(
      lastWriters(matched) === key ? matched : outcomes[0]!.positions,
    );
    return { context, when: printCondition(condition, space), path, before, after };
  });
}

/**
 * Lists each value that differs between two Configs, with the contexts in which it differs.
 * Contexts that contain arrays are not compared.
 *
 * Throws if an argument is invalid, if the `matcher` or `merger` hook is replaced, or if one value
 * depends on more combinations of sections than the `budget`. It also throws if a changed value
 * depends on a custom matcher whose values are not listed in `values`.
 *
 * @example
 * ```js
 * import { Config } from 'bigfig';
 * import { diff } from 'bigfig/check';
 *
 * const before = new Config({ retries: 3, '__context?env=dev': { retries: 0 } });
 * const after = new Config({ retries: 5, '__context?env=dev': { retries: 0 } });
 * for (const change of diff(before, after)) console.log(change.before, change.after, change.when);
 * // 3 5 env!=dev
 * ```
 */
export function diff(before: AnyConfig, after: AnyConfig, options?: SpaceOptions): Change[] {
  const [first, second] = [inspect(before, 'before'), inspect(after, 'after')];
  if ([first, second].some(({ builtIn }) => !builtIn.matcher || !builtIn.merger)) {
    throw diffNeedsBuiltIns();
  }
  const space = new Space(checkOptions(options, spaceRules), [first.settings, second.settings]);
  const redeclared = new Set<string>();
  for (const [name, { declared }] of first.settings.dimensions) {
    if (!isDeepStrictEqual(declared, second.settings.dimensions.get(name)?.declared)) {
      redeclared.add(name);
    }
  }

  const summary = ({ section, value, isAbove }: Write): unknown => [
    section.clauses.map(printClause),
    isAbove || (isPlain(value) ? { empty: isEmpty(value) } : [value]),
  ];
  const isUnchanged = (old: Write[], now: Write[]): boolean =>
    isDeepStrictEqual(old.map(summary), now.map(summary)) &&
    !old.some(({ section }) =>
      section.clauses.some(({ dimension }) => redeclared.has(dimension.name)),
    );

  function visitChildren(old: Write[], now: Write[], above: string[]): Change[] {
    const [oldChildren, newChildren] = [childWrites(old), childWrites(now)];
    return [...new Set([...oldChildren.keys(), ...newChildren.keys()])].flatMap((key) => {
      const path = [...above, key];
      const [a, b] = [oldChildren.get(key) ?? [], newChildren.get(key) ?? []];
      const hasLeaf = [...a, ...b].some(({ value, isAbove }) => !isAbove && isLeaf(value));
      const here = hasLeaf && !isUnchanged(a, b) ? compare(a, b, path, space) : [];
      return here.concat(visitChildren(a, b, path));
    });
  }
  return visitChildren(rootWrites(first.sections), rootWrites(second.sections), []);
}
