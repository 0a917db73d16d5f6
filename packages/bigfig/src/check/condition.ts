import { withoutRedundant } from './cubes.ts';
import type { Cube } from './cubes.ts';
import type { Exploration, State } from './explore.ts';

/**
 * A set of contexts, as a list of alternatives. A context is in the set if it is in any of the
 * cubes.
 */
export interface Condition {
  cubes: Cube[];
  /** True if there are more alternatives than are listed. */
  isCut: boolean;
}

export const MAX_ALTERNATIVES = 1000;

/**
 * A decision diagram, which says whether a context is in a set. A branch has one child for each
 * cell of the axis at index `step`. Equal branches are the same object, so they can be compared
 * with `===`.
 */
type Decision = boolean | Branch;

interface Branch {
  id: number;
  step: number;
  children: Decision[];
}

const idOf = (decision: Decision): unknown =>
  typeof decision === 'object' ? decision.id : decision;

function toDecision({ axes, start }: Exploration, chosen: Set<State>): Decision {
  const decided = new Map<State, Decision>();
  const branches = new Map<string, Branch>();
  function branch(step: number, children: Decision[]): Decision {
    if (children.every((child) => child === children[0])) return children[0]!;
    const key = `${step}:${children.map(idOf).join()}`;
    if (!branches.has(key)) branches.set(key, { id: branches.size, step, children });
    return branches.get(key)!;
  }
  function decide(state: State, step: number): Decision {
    if (step === axes.length) return chosen.has(state);
    if (!decided.has(state)) {
      decided.set(
        state,
        branch(
          step,
          state.next.map((next) => decide(next, step + 1)),
        ),
      );
    }
    return decided.get(state)!;
  }
  return decide(start, 0);
}

/** Returns the exact condition under which a context has one of these outcomes. */
export function conditionOf(exploration: Exploration, outcomes: State[]): Condition {
  const known = new Map<string, boolean>();
  /** Returns true if every context that `a` accepts is also accepted by `b`. */
  function implies(a: Decision, b: Decision): boolean {
    if (a === b || a === false || b === true) return true;
    if (a === true || b === false) return false;
    const key = `${a.id},${b.id}`;
    if (!known.has(key)) {
      const { step, children } = a.step <= b.step ? a : b;
      const child = (branch: Branch, cell: number): Decision =>
        branch.step === step ? branch.children[cell]! : branch;
      known.set(
        key,
        children.every((_, cell) => implies(child(a, cell), child(b, cell))),
      );
    }
    return known.get(key)!;
  }

  function* cubesOf(decision: Decision): Generator<Cube> {
    if (decision === true) yield new Map();
    if (typeof decision !== 'object') return;
    const { step, children } = decision;
    for (const child of new Set(children)) {
      if (child === false) continue;
      // Also include each cell whose child accepts at least the same contexts. This simplifies
      // `a or (b and not a)` to `a or b`.
      const cells = [...children.keys()].filter((cell) => implies(child, children[cell]!));
      for (const cube of cubesOf(child)) {
        yield cells.length === children.length
          ? cube
          : new Map([[exploration.axes[step]!, cells], ...cube]);
      }
    }
  }

  const cubes: Cube[] = [];
  for (const cube of cubesOf(toDecision(exploration, new Set(outcomes)))) {
    if (cubes.length === MAX_ALTERNATIVES) return { cubes: withoutRedundant(cubes), isCut: true };
    cubes.push(cube);
  }
  return { cubes: withoutRedundant(cubes), isCut: false };
}
