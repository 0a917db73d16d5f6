import { aSchema } from '../check/schema.ts';
import type { Schema } from '../check/schema.ts';
import { spaceRules } from '../check/space.ts';
import type { SpaceOptions } from '../check/space.ts';
import { Config } from '../config.ts';
import type { BigfigError } from '../errors.ts';
import { badOption } from '../messages.ts';
import { constructorRules } from '../parse/settings.ts';
import type { ConfigOptions, Position, SectionInfo, Tree } from '../types.ts';
import { aFunction, checkOptions } from '../values/options.ts';
import type { Rule } from '../values/options.ts';
import { buildConfig } from './build.ts';
import { hasBuiltInFormat, readParsed, toFileSpec } from './read-file.ts';
import type { Parse, ParsedFile } from './read-file.ts';
import { enforceSchema, positionOf } from './snapshot.ts';
import type { Snapshot } from './snapshot.ts';
import type { Env } from './variables.ts';
import { stampOf, watchFiles } from './watch.ts';

export interface LoadOptions extends ConfigOptions, SpaceOptions {
  /** Where `${NAME}` comes from, usually `process.env`. Without it, such text stays as it is. */
  env?: Env;
  /** Every outcome must pass it, at the first load and at each reload. It changes no value. */
  schema?: Schema;
  /** Reads the files that are not YAML or JSON, or all of them if there are no others. */
  parse?: Parse;
  /** Reloads when a file changes. This does not keep the process alive. */
  watch?: boolean;
  /** Gets the error of a failed reload, after which the last good Config stays. Default: a warning. */
  onError?: (error: BigfigError) => void;
}

export interface LiveConfig<Source extends object = Tree> {
  /** The last good Config. Ask for it on each use, and do not keep it. */
  readonly current: Config<Source>;
  /** Where a section from `explain` is written, or, given that entry's `path` too, its value. */
  where(section: SectionInfo, path?: readonly string[]): Position;
  /** Stops watching. */
  close(): void;
}

const loadRules: Record<string, Rule> = {
  env: [
    'an object such as process.env',
    (value) => typeof value === 'object' && !(Symbol.iterator in value!),
  ],
  schema: aSchema,
  parse: aFunction,
  watch: ['true or false', (value) => typeof value === 'boolean'],
  onError: aFunction,
  ...spaceRules,
  ...constructorRules,
};

/** Reads files as layers: each wins over all of those before it. A trailing `?` marks an optional one. */
export async function load<Source extends object = Tree>(
  files: string | URL | readonly (string | URL)[],
  options?: LoadOptions,
): Promise<LiveConfig<Source>> {
  const { env, schema, parse, watch, onError, values, budget, ...configOptions } = checkOptions(
    options,
    loadRules,
  );
  const specs = [files].flat().map(toFileSpec);
  if (specs.length === 0) throw badOption('at least one file', files, ['files']);
  // A fault in the options would otherwise be blamed on a file.
  new Config({}, configOptions);
  const parsesAll = specs.every(hasBuiltInFormat);

  async function takeSnapshot(): Promise<Snapshot> {
    const parsed: ParsedFile[] = [];
    for (const spec of specs) {
      parsed.push(await readParsed(spec, parsesAll || !hasBuiltInFormat(spec) ? parse : undefined));
    }
    const snapshot = { config: buildConfig(parsed, configOptions, env), files: parsed };
    if (schema) await enforceSchema(snapshot, schema, { values, budget });
    return snapshot;
  }

  const paths = specs.map(({ path }) => path);
  const stamp = await stampOf(paths);
  let snapshot = await takeSnapshot();
  const closing = new AbortController();

  async function reload(): Promise<void> {
    try {
      const next = await takeSnapshot();
      if (!closing.signal.aborted) snapshot = next;
    } catch (error) {
      if (closing.signal.aborted) return;
      if (onError) onError(error as BigfigError);
      else process.emitWarning(error as Error);
    }
  }

  if (watch) void watchFiles(paths, stamp, closing.signal, reload);
  return {
    get current() {
      return snapshot.config as unknown as Config<Source>;
    },
    where: (section, path) => positionOf(snapshot.files, section, path),
    close: () => closing.abort(),
  };
}
