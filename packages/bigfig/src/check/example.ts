import { bucketOf } from '../match/rollout.ts';
import type { Context } from '../types.ts';
import { SOME_ID } from './axes.ts';
import type { Condition } from './condition.ts';
import { pointIn, shareOf } from './cubes.ts';
import type { Cube } from './cubes.ts';
import type { Space } from './space.ts';

/** Finding an id that is rarer than about one in a million would take seconds. */
const MIN_SHARE = 0.99e-6;
/**
 * Try this many times the expected number of ids. A search then fails about once in 500 million.
 */
const SEARCH_FACTOR = 20;

/** Searches for a real id that is in the buckets that a cube allows. */
function findId(cube: Cube, name: string): string | undefined {
  const share = shareOf(cube, name);
  const wanted = [...cube].flatMap(([{ name: dimension, rollout }, cells]) =>
    rollout && dimension === name
      ? { name: rollout.name, spans: cells.map((cell) => rollout.spans[cell]!) }
      : [],
  );
  for (let id = 0; share >= MIN_SHARE && id < SEARCH_FACTOR / share; id++) {
    const fits = wanted.every((rollout) => {
      const bucket = bucketOf(rollout.name, id);
      return rollout.spans.some(({ from, to }) => bucket >= from && bucket < to);
    });
    if (fits) return String(id);
  }
  return undefined;
}

/**
 * Returns the simplest context that meets a condition, as an example for the user. The id is left
 * out if a matching one is too rare to find.
 */
export function exampleOf({ cubes }: Condition, space: Space): Context {
  const [cube] = cubes.toSorted(
    (a, b) => shareOf(b) - shareOf(a) || pointIn(a).size - pointIn(b).size,
  ) as [Cube];
  const point = pointIn(cube);
  const context = { ...space.contextAt(point) };
  for (const [{ name, rollout, values }, cells] of cube) {
    const needsId = rollout || (cells.length === 1 && values[cells[0]!] === SOME_ID);
    if (!needsId || typeof context[name] === 'string') continue;
    context[name] = findId(cube, name);
    if (context[name] === undefined) delete context[name];
  }
  return context;
}
