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
  /** The keys that lead to the invalid value. */
  path: string[];
  /** The schema's message. */
  message: string;
}

export interface Finding extends Issue {
  /**
   * The last section that set the invalid value. For a missing key, it is the last that wrote to
   * the object around it.
   */
  cause: SectionInfo;
}

/**
 * One problem that the schema reported for one context. Equal complaints are combined into an
 * issue.
 */
interface Complaint {
  path: string[];
  message: string;
  cause: Section;
}

/**
 * If not every outcome was tried, we still look for an issue's exact condition among the sections
 * that write its path. This limits the outcomes of that search.
 */
const SUBTREE_BUDGET = 256;

/**
 * Follows a path into a section's body. Returns how many of its keys exist, and whether the last
 * value is a non-object.
 */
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

/** Returns the section that is responsible for the value at a path, or for its absence. */
function causeOf(path: Path, matched: Section[]): Section {
  for (let length = path.length; length >= 0; length--) {
    const start = path.slice(0, length);
    const last = matched.findLast((section) => !isEmpty(section.body) && writes(section, start));
    if (last) return last;
  }
  return matched[0]!;
}

/** Runs the schema on the chosen contexts, and reports each distinct problem once. */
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
   * Validates one context. Complaints with the same key become one issue. So an invalid value is
   * reported once for each section that sets it, and an invalid or incomplete object only once.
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

  /**
   * Computes a complaint's condition from only the sections that write its path. Returns undefined
   * if that condition does not include every context that was seen to fail.
   */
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
