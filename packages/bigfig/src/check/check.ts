import { inspect } from '../read/inspect.ts';
import type { AnyConfig } from '../read/inspect.ts';
import { checkOptions } from '../values/options.ts';
import { chooseContexts } from './contexts.ts';
import { findDead } from './dead.ts';
import type { DeadValue } from './dead.ts';
import { findIssues } from './issues.ts';
import type { Issue } from './issues.ts';
import { aSchema } from './schema.ts';
import type { Schema } from './schema.ts';
import { Space, spaceRules } from './space.ts';
import type { SpaceOptions } from './space.ts';

export interface CheckOptions extends SpaceOptions {
  /** Tried on every distinct outcome. Without it, only dead values are found. */
  schema?: Schema;
}

export interface CheckResult {
  issues: Issue[];
  dead: DeadValue[];
  /** Whether every outcome was covered. If not, the schema was tried subtree by subtree. */
  exhaustive: boolean;
}

/** Proves a configuration: every outcome that it can reach, and every value that it cannot. */
export async function check(config: AnyConfig, options?: CheckOptions): Promise<CheckResult> {
  const inspection = inspect(config, 'config');
  const { sections, settings, builtIn } = inspection;
  const { schema, ...spaceOptions } = checkOptions(options, { schema: aSchema, ...spaceRules });
  const space = new Space(spaceOptions, [settings]);
  // A replaced matcher or merger may give a value that the built-in ones never would.
  const dead = builtIn.matcher && builtIn.merger ? findDead(sections, space) : [];
  if (!schema) {
    return {
      issues: [],
      dead,
      exhaustive: builtIn.matcher && chooseContexts(sections, space).exhaustive,
    };
  }
  const { issues, exhaustive } = await findIssues(config, inspection, schema, space);
  return { issues, dead, exhaustive };
}
