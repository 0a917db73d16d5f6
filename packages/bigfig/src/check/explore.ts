import type { Section } from '../parse/sections.ts';
import type { Axis } from './axes.ts';
import type { Cube, Point } from './cubes.ts';
import type { Space } from './space.ts';

/**
 * A group of contexts partway through the search. After the axes that have been split so far, the
 * same sections can still match all of them.
 */
export interface State {
  /** The simplest of those contexts. */
  point: Point;
  /**
   * The positions of the sections that can still match. After the last axis, they are the ones that
   * do match.
   */
  positions: number[];
  /** The indexes of the candidates that can still match. */
  alive: number[];
  /** For each cell of the next axis, the state that it leads to. */
  next: State[];
}

export interface Exploration {
  /** The axes, in the order that they were split. */
  axes: Axis[];
  start: State;
  /** One state for each set of sections that can match together. */
  outcomes: State[];
}

/**
 * Removes the sections that cannot affect the result, so that more states can be joined.
 * `isCertain` returns true for a section that matches whatever the remaining axes are.
 */
export type Narrow = (positions: number[], isCertain: (position: number) => boolean) => number[];

/** One way for a section to match. A section has several if it accepts either of two roll-outs. */
interface Candidate {
  position: number;
  cube: Cube;
  /** The index of the last axis that it depends on. */
  lastStep: number;
}

/** The average size that a state may have at the limit. This bounds the memory of a search. */
const POSITIONS_PER_STATE = 500;

/**
 * Returns a lower bound on the number of outcomes, so that a hopeless search can be skipped. A
 * section whose only condition is one cell makes that cell a separate outcome on its axis.
 */
function leastOutcomes(sections: Section[], space: Space): number {
  const asked = new Map<Axis, Set<number>>();
  for (const section of sections) {
    const [cube, other] = space.cubesOf(section);
    if (!cube || other || section.clauses.length !== 1) continue;
    const [axis, cells] = [...cube].at(-1)!;
    if (cells.length === 1) asked.set(axis, (asked.get(axis) ?? new Set<number>()).add(cells[0]!));
  }
  return [...asked].reduce(
    (product, [{ values }, { size }]) => product * Math.min(size + 1, values.length),
    1,
  );
}

/**
 * Groups the candidates by the cells that they allow on an axis. Those in `free` allow every cell.
 */
function split(
  alive: number[],
  candidates: Candidate[],
  axis: Axis,
): { free: number[]; byCell: Map<number, number[]> } {
  const free: number[] = [];
  const byCell = new Map<number, number[]>();
  for (const index of alive) {
    const cells = candidates[index]!.cube.get(axis);
    if (!cells) free.push(index);
    for (const cell of cells ?? []) {
      if (byCell.has(cell)) byCell.get(cell)!.push(index);
      else byCell.set(cell, [index]);
    }
  }
  return { free, byCell };
}

/**
 * Finds each outcome, which is a set of sections that can match together. It splits the contexts on
 * one axis at a time, and joins the states in which the same sections can still match. Returns
 * undefined if there are more than `limit` states.
 */
export function explore(
  sections: Section[],
  space: Space,
  limit: number,
  narrow?: Narrow,
): Exploration | undefined {
  if (!narrow && leastOutcomes(sections, space) > limit) return undefined;
  const axes = [
    ...new Set(
      sections.flatMap((section) => space.cubesOf(section).flatMap((cube) => [...cube.keys()])),
    ),
  ];
  const candidates = sections.flatMap((section, position) =>
    space.cubesOf(section).map((cube) => ({
      position,
      cube,
      lastStep: Math.max(-1, ...[...cube.keys()].map((axis) => axes.indexOf(axis))),
    })),
  );
  const positionsOf = (alive: number[]): number[] => [
    ...new Set(alive.map((index) => candidates[index]!.position)),
  ];

  function narrowed(alive: number[], step: number): number[] {
    if (!narrow) return alive;
    const certain = new Set(
      positionsOf(alive.filter((index) => candidates[index]!.lastStep <= step)),
    );
    const kept = new Set(narrow(positionsOf(alive), (position) => certain.has(position)));
    return alive.filter((index) => kept.has(candidates[index]!.position));
  }

  const all = [...candidates.keys()];
  const start: State = { point: new Map(), positions: positionsOf(all), alive: all, next: [] };
  const maxStored = Math.max(limit * POSITIONS_PER_STATE, 2 * candidates.length);
  let states = [start];
  for (const [step, axis] of axes.entries()) {
    const found = new Map<string, State>();
    let stored = 0;
    function stateOf(from: State, cell: number, survivors: number[]): State {
      const alive = narrowed(survivors, step);
      const positions = positionsOf(alive);
      const key = (step === axes.length - 1 ? positions : alive).join();
      if (!found.has(key)) {
        const point = cell === axis.usual ? from.point : new Map(from.point).set(axis, cell);
        found.set(key, { point, positions, alive, next: [] });
        stored += alive.length;
      }
      return found.get(key)!;
    }

    for (const state of states) {
      const { free, byCell } = split(state.alive, candidates, axis);
      let unasked: State | undefined;
      // The usual cell goes first, so that each state keeps its simplest point.
      for (const cell of [axis.usual, ...axis.values.keys()]) {
        const asking = byCell.get(cell);
        if (!asking) unasked ??= stateOf(state, cell, free);
        state.next[cell] ??= asking
          ? stateOf(
              state,
              cell,
              free.concat(asking).sort((a, b) => a - b),
            )
          : unasked!;
        if (found.size > limit || stored > maxStored) return undefined;
      }
    }
    states = [...found.values()];
  }
  return { axes, start, outcomes: states };
}
