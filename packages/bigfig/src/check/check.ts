import { checkOptions } from '../options.ts';
import { inspect } from '../read/inspect.ts';
import type { AnyConfig } from '../read/inspect.ts';
import { runAsync } from '../task.ts';
import type { Task } from '../task.ts';
import { cover } from './coverage.ts';
import type { Coverage } from './coverage.ts';
import { findDead } from './dead.ts';
import type { DeadValue } from './dead.ts';
import { findIssues } from './issues.ts';
import type { Finding, Issue } from './issues.ts';
import { aSchema } from './schema.ts';
import type { Schema } from './schema.ts';
import { Space, spaceRules } from './space.ts';
import type { SpaceOptions } from './space.ts';

/** The options of `check`. */
export interface CheckOptions extends SpaceOptions {
  /**
   * A schema that the configuration must pass in every context. Without it, `check` only finds dead
   * values.
   */
  schema?: Schema;
}

/** What `check` found. */
export interface CheckResult {
  /** The problems that the schema reported. */
  issues: Issue[];
  /** The values that no context can read. */
  dead: DeadValue[];
  /**
   * True if every combination of sections that can match together was tried. Contexts that contain
   * arrays are never tried.
   */
  exhaustive: boolean;
}

export interface SchemaReport {
  findings: Finding[];
  covered: Coverage['kind'];
  exhaustive: boolean;
}

/** Runs the schema. `check`, `load` and the command line all use this. */
export function* trySchema(
  config: AnyConfig,
  { schema, ...options }: CheckOptions,
): Task<SchemaReport> {
  const { sections, settings, builtIn } = inspect(config, 'config');
  const space = new Space(options, [settings]);
  const coverage = cover(sections, space);
  return {
    findings: schema ? yield* findIssues(config, sections, schema, space, coverage) : [],
    covered: coverage.kind,
    exhaustive: coverage.kind === 'every outcome' && builtIn.matcher,
  };
}

/**
 * Validates each combination of sections that can match together against a schema, and finds the
 * values that no context can read. If there are more combinations than the `budget`, it tries only
 * some, and `exhaustive` is false.
 *
 * Problems in the configuration are part of the result. The promise rejects only if an argument is
 * invalid, or if the schema or one of your own functions throws.
 *
 * @example
 * ```js
 * import { Config } from 'bigfig';
 * import { check } from 'bigfig/check';
 * import { z } from 'zod';
 *
 * const fig = new Config({ port: 80, '__context?env=prod': { port: 'high' } });
 * const { issues } = await check(fig, { schema: z.object({ port: z.number() }) });
 * console.log(issues[0].path, issues[0].when);
 * // [ 'port' ] env=prod
 * ```
 */
export async function check(config: AnyConfig, options?: CheckOptions): Promise<CheckResult> {
  const checked = checkOptions(options, { schema: aSchema, ...spaceRules });
  const { findings, exhaustive } = await runAsync(trySchema(config, checked));
  return {
    issues: findings.map(({ cause: _cause, ...issue }) => issue),
    dead: findDead(config, checked.budget),
    exhaustive,
  };
}
