import { BUCKETS } from '../match/rollout.ts';
import type { Axis } from './axes.ts';

/**
 * A cube is a set of contexts that is described by the cells that it allows on each axis, such as
 * "env is stage or prod, and tier is free". The cells are sorted. An axis that is not in the map
 * may have any value. axes.ts explains axes and cells.
 */
export type Cube = Map<Axis, number[]>;

/**
 * A point is one context, described by its cell on each axis. An axis that is not in the map is at
 * its usual cell.
 */
export type Point = Map<Axis, number>;

/** Returns the contexts that are in both cubes, or undefined if there are none. */
export function intersect(first: Cube, second: Cube): Cube | undefined {
  const both = new Map(first);
  for (const [axis, cells] of second) {
    const earlier = first.get(axis);
    const common = earlier ? cells.filter((cell) => earlier.includes(cell)) : cells;
    if (common.length === 0) return undefined;
    both.set(axis, common);
  }
  return both;
}

/**
 * Returns the simplest context in a cube, which uses the usual cell wherever the cube allows it.
 */
export const pointIn = (cube: Cube): Point =>
  new Map(
    [...cube].flatMap(([axis, cells]) => (cells.includes(axis.usual) ? [] : [[axis, cells[0]!]])),
  );

export const cubeAround = (point: Point): Cube =>
  new Map([...point].map(([axis, cell]) => [axis, [cell]]));

export const hasPoint = (cube: Cube, point: Point): boolean =>
  [...cube].every(([axis, cells]) => cells.includes(point.get(axis) ?? axis.usual));

const contains = (outer: Cube, inner: Cube): boolean =>
  [...outer].every(([axis, cells]) => inner.get(axis)?.every((cell) => cells.includes(cell)));

/** Drops each cube that lies within another. If two cubes are equal, the first is kept. */
export const withoutRedundant = (cubes: Cube[]): Cube[] =>
  cubes.filter(
    (cube, at) =>
      !cubes.some(
        (other, index) => contains(other, cube) && (index < at || !contains(cube, other)),
      ),
  );

/**
 * Returns the fraction of ids that are in all of a cube's roll-outs. With `name`, only the
 * roll-outs of that dimension count.
 */
export function shareOf(cube: Cube, name?: string): number {
  let share = 1;
  for (const [axis, cells] of cube) {
    if (!axis.rollout || (name !== undefined && axis.name !== name)) continue;
    const spans = cells.map((cell) => axis.rollout!.spans[cell]!);
    share *= spans.reduce((sum, { from, to }) => sum + to - from, 0) / BUCKETS;
  }
  return share;
}
