// Chooses the contexts to validate. An outcome is a set of sections that can match together, and
// ideally there is one context for each outcome. A subtree is a key with everything below it. It
// has fewer outcomes than the whole source, because fewer sections write to it.
import type { Section } from '../parse/sections.ts';
import { Lookup } from '../read/lookup.ts';
import { childWrites, rootWrites } from '../read/writes.ts';
import type { Write } from '../read/writes.ts';
import { combinations } from '../values/combinations.ts';
import { isEmpty, isPlain } from '../values/kinds.ts';
import { intersect, pointIn } from './cubes.ts';
import type { Cube, Point } from './cubes.ts';
import { explore } from './explore.ts';
import type { Exploration } from './explore.ts';
import { DEFAULT_BUDGET } from './space.ts';
import type { Space } from './space.ts';

/**
 * A subtree with at most this many outcomes is explored completely, even after the budget is spent.
 */
const MIN_SHARE = 16;

/** Pairs of sections are tried only if their number is at most this many times the budget. */
const PAIRS_PER_BUDGET = 10;

/** The contexts to try a schema on. */
export interface Coverage {
  kind: 'every outcome' | 'pairs' | 'subtrees';
  points: Point[];
  /** Present if the kind is `every outcome`. Its outcomes are in the same order as `points`. */
  whole?: Exploration;
}

const keyOf = (cube: Cube | Point): string =>
  JSON.stringify(
    [...cube].map(([{ name, rollout }, cells]) => [name, rollout?.name, cells]).sort(),
  );

/** Finds a context in which the section at `position` matches, and no later section does. */
function findWin(position: number, cubes: Cube[], lookup: Lookup, space: Space): Point | undefined {
  let tries = 0;
  for (const cube of cubes) {
    const choices = [...cube].map(([axis, cells]) =>
      cells.map((cell) => [axis, [cell]] as [typeof axis, number[]]),
    );
    for (const chosen of combinations(choices)) {
      const point = pointIn(new Map(chosen));
      if (lookup.positions(space.contextAt(point)).at(-1) === position) return point;
      if (++tries > DEFAULT_BUDGET) return undefined;
    }
  }
  return undefined;
}

/**
 * Adds to `chosen` a context for each outcome of each subtree that fits in its share of the budget.
 * For a larger subtree, it adds a context in which each value wins, and then tries the subtree's
 * children.
 */
function coverSubtrees(sections: Section[], space: Space, chosen: Map<string, Point>): void {
  const choose = (point: Point): unknown => chosen.set(keyOf(point), point);

  function visit(writes: Write[], share: number): void {
    const writers = writes.map(({ section }) => section);
    const found = explore(writers, space, Math.max(share, MIN_SHARE));
    for (const { point } of found?.outcomes ?? []) choose(point);
    if (found) return;
    const lookup = new Lookup(writers);
    for (const [at, { section, value }] of writes.entries()) {
      if (isPlain(value) && !isEmpty(value)) continue;
      const point = findWin(at, space.cubesOf(section), lookup, space);
      if (point) choose(point);
    }
    visitChildren(writes, share);
  }

  /** Visit the simplest subtrees first, so that their unused budget goes to the others. */
  function visitChildren(writes: Write[], share: number): void {
    const children = [...childWrites(writes).values()].sort((a, b) => a.length - b.length);
    const end = chosen.size + share;
    for (const [index, child] of children.entries()) {
      visit(child, Math.floor((end - chosen.size) / (children.length - index)));
    }
  }

  visitChildren(rootWrites(sections), space.budget);
}

/**
 * Returns a context for each pair of sections that can match together, or undefined if there are
 * too many pairs.
 */
function pairsOf(sections: Section[], space: Space): Point[] | undefined {
  const all = sections.flatMap((section) => space.cubesOf(section));
  const cubes = [...new Map(all.map((cube) => [keyOf(cube), cube])).values()];
  const limit = PAIRS_PER_BUDGET * Math.max(space.budget, DEFAULT_BUDGET);
  if ((cubes.length * (cubes.length - 1)) / 2 > limit) return undefined;
  return cubes
    .flatMap((first, at) => cubes.slice(at).flatMap((second) => intersect(first, second) ?? []))
    .map(pointIn);
}

/**
 * Returns one context for each outcome, if the budget allows. Otherwise it covers each subtree and
 * each pair of sections.
 */
export function cover(sections: Section[], space: Space): Coverage {
  const whole = explore(sections, space, space.budget);
  const points = whole?.outcomes.map(({ point }) => point) ?? [new Map()];
  if (whole && !space.unlistedIn(sections)) return { kind: 'every outcome', points, whole };

  const chosen = new Map(points.map((point) => [keyOf(point), point]));
  coverSubtrees(sections, space, chosen);
  const pairs = pairsOf(sections, space);
  for (const point of pairs ?? []) chosen.set(keyOf(point), point);
  return { kind: pairs ? 'pairs' : 'subtrees', points: [...chosen.values()] };
}
