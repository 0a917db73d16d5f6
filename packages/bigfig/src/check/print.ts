import type { Context } from '../types.ts';
import type { Condition } from './condition.ts';
import { shareOf } from './cubes.ts';
import type { Cube } from './cubes.ts';
import type { Space } from './space.ts';

/** Prints a context as it would be typed on the command line, such as `env=prod lang=fr`. */
export function printContext(context: Context): string {
  const pairs = Object.entries(context).flatMap(([name, value]) =>
    [value].flat().map((item) => `${name}=${String(item)}`),
  );
  return pairs.join(' ') || 'the empty context';
}

function printCube(cube: Cube, space: Space, isOneOfSeveral: boolean): string {
  const withRollouts = new Set(
    [...cube.keys()].filter(({ rollout }) => rollout).map(({ name }) => name),
  );
  const limits: Cube = new Map(space.given.map((axis) => [axis, [...axis.values.keys()]]));
  const conditions = [...new Map([...limits, ...cube])]
    // A roll-out's condition already implies that the context has an id, so do not print that too.
    .filter(([{ name, rollout }]) => rollout || !withRollouts.has(name))
    .map(([axis, cells]) => axis.print(cells));
  const shares = [...withRollouts].map((name) => {
    const percent = Number((100 * shareOf(cube, name)).toPrecision(4));
    return `${percent}% of ${name === 'user' ? 'users' : `${name} ids`}`;
  });
  const text = [conditions.join(' ') || 'every context', ...shares].join(', ');
  // Without brackets, the last alternative's share would look like the total of them all.
  return isOneOfSeveral && shares.length > 0 ? `[${text}]` : text;
}

/** Prints a condition, such as `env=stage|prod user=checkout:10..50, 40% of users`. */
export function printCondition({ cubes, isCut }: Condition, space: Space): string {
  const alternatives = cubes.map((cube) => printCube(cube, space, isCut || cubes.length > 1));
  return [...alternatives, ...(isCut ? ['...'] : [])].join(' or ');
}
