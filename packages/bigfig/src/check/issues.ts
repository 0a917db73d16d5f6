import { describe } from '../parse/sections.ts';
import type { Section } from '../parse/sections.ts';
import type { AnyConfig } from '../read/inspect.ts';
import { Lookup } from '../read/lookup.ts';
import type { Task } from '../task.ts';
import type { Context, Path, SectionInfo } from '../types.ts';
import { isEmpty, isPlain, own } from '../values/kinds.ts';
import { MAX_ALTERNATIVES, conditionOf } from './condition.ts';
import type { Condition } from './condition.ts';
import type { Coverage } from './coverage.ts';
import { cubeAround, hasPoint, withoutRedundant } from './cubes.ts';
import type { Point } from './cubes.ts';
import { exampleOf } from './example.ts';
import { explore } from './explore.ts';
import type { State } from './explore.ts';
import { printCondition, printContext } from './print.ts';
import { validate } from './schema.ts';
import type { Schema } from './schema.ts';
import type { Space } from './space.ts';

/** A problem that the schema reported, and the contexts in which it occurs. */
export interface Issue {
  /** One of the affected contexts. */
  context: Context;
  /** All the affected contexts, such as `env=stage|prod user=checkout:10..50, 40% of users`. */
  when: string;
  path: string[];
  message: string;
}

export interface Finding extends Issue {
  /** The last section to write at the issue's path, or to write the object that lacks it. */
  cause: SectionInfo;
}

interface Complaint {
  path: string[];
  message: string;
  cause: Section;
}

/** When not every outcome is tried, an issue's own subtree is explored up to this many outcomes. */
const SUBTREE_BUDGET = 256;

/** How many keys of a path a section writes, and whether it ends there in a non-object. */
function reach({ body }: Section, path: Path): { depth: number; isLeaf: boolean } {
  let value: unknown = body;
  let depth = 0;
  while (depth < path.length && isPlain(value) && Object.hasOwn(value, path[depth]!)) {
    value = own(value, path[depth++]!);
  }
  return { depth, isLeaf: !isPlain(value) };
}

function writes(section: Section, path: Path): boolean {
  const { depth, isLeaf } = reach(section, path);
  return isLeaf || depth === path.length;
}

/** The section that is most to blame for the value at a path, or for its absence. */
function causeOf(path: Path, matched: Section[]): Section {
  for (let length = path.length; length >= 0; length--) {
    const start = path.slice(0, length);
    const last = matched.findLast((section) => !isEmpty(section.body) && writes(section, start));
    if (last) return last;
  }
  return matched[0]!;
}

/** Tries the schema on the chosen contexts, and reports each complaint once. */
export function* findIssues(
  config: AnyConfig,
  sections: Section[],
  schema: Schema,
  space: Space,
  { points, whole }: Coverage,
): Task<Finding[]> {
  const lookup = new Lookup(sections);
  const numbers = new Map(sections.map((section, position) => [section, position]));

  /**
   * A bad value is reported once for each section that sets it. A bad or incomplete object is
   * reported only once.
   */
  function* complaintsAt(point: Point): Task<Map<string, Complaint>> {
    const context = space.contextAt(point);
    const found = yield* validate(schema, config.read(context));
    const matched = found.length > 0 ? lookup.positions(context).map((at) => sections[at]!) : [];
    return new Map(
      found.map(({ path, message }) => {
        const cause = causeOf(path, matched);
        const key = JSON.stringify([
          path,
          message,
          reach(cause, path).isLeaf && numbers.get(cause),
        ]);
        return [key, { path, message, cause }];
      }),
    );
  }

  /** The condition that the complaint's own subtree shows, if it explains every failure. */
  function* subtreeCondition(
    key: string,
    path: Path,
    failed: Point[],
  ): Task<Condition | undefined> {
    const subtree = explore(
      sections.filter((section) => writes(section, path)),
      space,
      SUBTREE_BUDGET,
    );
    if (!subtree) return undefined;
    const outcomes: State[] = [];
    for (const outcome of subtree.outcomes) {
      if ((yield* complaintsAt(outcome.point)).has(key)) outcomes.push(outcome);
    }
    const condition = conditionOf(subtree, outcomes);
    const isExplained = (point: Point): boolean =>
      condition.cubes.some((cube) => hasPoint(cube, point));
    return failed.every(isExplained) ? condition : undefined;
  }

  const complaints = new Map<string, Complaint & { failed: number[] }>();
  for (const index of [...points.keys()].sort((a, b) => points[a]!.size - points[b]!.size)) {
    for (const [key, complaint] of yield* complaintsAt(points[index]!)) {
      if (!complaints.has(key)) complaints.set(key, { ...complaint, failed: [] });
      complaints.get(key)!.failed.push(index);
    }
  }

  const findings: Finding[] = [];
  for (const [key, { path, message, cause, failed }] of complaints) {
    const failedPoints = failed.map((index) => points[index]!);
    const exact = whole
      ? conditionOf(
          whole,
          failed.map((index) => whole.outcomes[index]!),
        )
      : yield* subtreeCondition(key, path, failedPoints);
    const condition = exact ?? {
      cubes: withoutRedundant(failedPoints.slice(0, MAX_ALTERNATIVES).map(cubeAround)),
      isCut: false,
    };
    const context = exampleOf(condition, space);
    // A failure in the simplest context does not prove that every context fails.
    const when =
      exact || failedPoints[0]!.size > 0 ? printCondition(condition, space) : printContext(context);
    findings.push({ context, when, path, message, cause: describe(cause) });
  }
  return findings;
}
