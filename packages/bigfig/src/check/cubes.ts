import { BUCKETS } from '../match/rollout.ts';
import type { Axis } from './axes.ts';

/** A set of contexts: for some axes, the cells that are allowed, in order. The rest are free. */
export type Cube = Map<Axis, number[]>;

/** One context: the axes on which it is not in the usual cell. */
export type Point = Map<Axis, number>;

/** The contexts that are in both, if there are any. */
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

/** The simplest context in a cube. */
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

/** The share of ids that meet a cube's roll-outs: all of them, or those of one dimension. */
export function shareOf(cube: Cube, name?: string): number {
  let share = 1;
  for (const [axis, cells] of cube) {
    if (!axis.rollout || (name !== undefined && axis.name !== name)) continue;
    const spans = cells.map((cell) => axis.rollout!.spans[cell]!);
    share *= spans.reduce((sum, { from, to }) => sum + to - from, 0) / BUCKETS;
  }
  return share;
}
