import { isDeepStrictEqual } from 'node:util';
import { diffNeedsBuiltIns, diffNeedsValues, diffOverBudget } from '../messages.ts';
import { printClause } from '../parse/query.ts';
import { inspect } from '../read/inspect.ts';
import type { AnyConfig } from '../read/inspect.ts';
import { childWrites, resolve, rootWrites } from '../read/writes.ts';
import type { Write } from '../read/writes.ts';
import type { Context } from '../types.ts';
import { isEmpty, isPlain } from '../values/kinds.ts';
import { checkOptions } from '../values/options.ts';
import { explore } from './explore.ts';
import type { Narrow } from './explore.ts';
import { Space, spaceRules } from './space.ts';
import type { SpaceOptions } from './space.ts';

/** A value that a context gets differently. A value that is not there is `undefined`. */
export interface Change {
  context: Context;
  path: string[];
  before: unknown;
  after: unknown;
}

/** As in `explain`, an empty object is a leaf. */
const isLeaf = (value: unknown): boolean =>
  value !== undefined && (!isPlain(value) || isEmpty(value));

/** Where one is an object with keys and the other no leaf, the paths below tell the difference. */
const differsHere = (before: unknown, after: unknown): boolean =>
  (isLeaf(before) || isLeaf(after)) &&
  !(isPlain(before) && isPlain(after)) &&
  !isDeepStrictEqual(before, after);

/** The changes at one path: one for each pair of sections that set it last. */
function compare(old: Write[], now: Write[], path: string[], space: Space): Change[] {
  const writes = [...old, ...now];
  const sides = (positions: number[]): number[][] => [
    positions.filter((at) => at < old.length),
    positions.filter((at) => at >= old.length),
  ];
  // Nothing matters that comes before a non-object that is certain to be written.
  const narrow: Narrow = (positions, isCertain) =>
    sides(positions).flatMap((side) =>
      side.slice(
        Math.max(
          0,
          side.findLastIndex((at) => isCertain(at) && !isPlain(writes[at]!.value)),
        ),
      ),
    );
  const found = explore(
    writes.map(({ section }) => section),
    space,
    space.budget + writes.length,
    narrow,
  );
  if (!found) throw diffOverBudget(space.budget, path);
  if (found.unlisted) throw diffNeedsValues(found.unlisted, path);

  const changes = new Map<string, Change>();
  for (const { context, positions } of found.outcomes) {
    const [before, after] = sides(positions).map((side) => resolve(side.map((at) => writes[at]!)));
    const key = sides(positions)
      .map((side) => side.at(-1))
      .join();
    if (!changes.has(key) && differsHere(before, after)) {
      changes.set(key, { context: { ...context }, path, before, after });
    }
  }
  return [...changes.values()];
}

/** What each context would get differently from `after` than from `before`. */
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
