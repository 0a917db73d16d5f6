import { setImmediate as nextTurn } from 'node:timers/promises';
import { aSchema } from '../check/schema.ts';
import type { Schema } from '../check/schema.ts';
import { spaceRules } from '../check/space.ts';
import type { SpaceOptions } from '../check/space.ts';
import { Config } from '../config.ts';
import type { BigfigError } from '../errors.ts';
import { failedReloadNote, needsAsyncLoad } from '../messages.ts';
import { aFunction, checkOptions } from '../options.ts';
import type { Rule } from '../options.ts';
import { constructorRules } from '../parse/settings.ts';
import { RELOAD_LISTENERS } from '../read/reloads.ts';
import type { ReloadListener } from '../read/reloads.ts';
import { runAsync, runSync } from '../task.ts';
import type { Task } from '../task.ts';
import type { ConfigOptions, Position, SectionInfo, Tree } from '../types.ts';
import { build } from './build.ts';
import type { Parse } from './read-file.ts';
import { readFiles, toFileSpecs } from './read-files.ts';
import type { Files } from './read-files.ts';
import { enforceSchema, positionOf } from './snapshot.ts';
import type { Snapshot } from './snapshot.ts';
import type { Env } from './variables.ts';
import { stampOf, watchFiles } from './watch.ts';

/** The options of `load` and `loadSync`. */
export interface LoadOptions<Source extends object = Tree> extends ConfigOptions, SpaceOptions {
  /**
   * The variables that fill in `${NAME}`, usually `process.env`. Without this option, `${NAME}`
   * stays as text.
   */
  env?: Env;
  /**
   * A schema that the configuration must pass in every context that `values` allows, at the first
   * load and at each reload. It only validates, so its defaults and transforms are not applied.
   */
  schema?: Schema;
  /**
   * A parser for the files that are not YAML or JSON. If you list no such file, it is used for the
   * YAML and JSON files instead of the built-in parsers.
   */
  parse?: Parse;
  /** Reloads when a file changes. Watching does not keep the process alive. */
  watch?: boolean;
  /**
   * Called with the new Config after each successful reload. If it throws or rejects, a warning is
   * printed.
   */
  onChange?(config: Config<Source>): unknown;
  /**
   * Called with the error when a reload fails. The previous Config stays in use. By default, a
   * warning is printed.
   */
  onError?: (error: BigfigError) => void;
}

/** The loaded configuration, as `load` and `loadSync` return it. */
export interface LiveConfig<Source extends object = Tree> {
  /**
   * The latest Config that loaded successfully. A reload replaces it, so read this property each
   * time instead of storing it.
   */
  readonly current: Config<Source>;
  /**
   * Returns the file position of a section from `explain`. Pass that entry's `path` too, to get the
   * position of its value. Throws if `section` is not a section from `explain`.
   */
  where(section: SectionInfo, path?: readonly string[]): Position;
  /** Stops watching the files. `current` keeps working. */
  close(): void;
}

/** The type that a schema accepts. It is the result's type, because the schema changes no value. */
type InputOf<S> = S extends { '~standard': { types?: { input: infer Input extends object } } }
  ? Input
  : Tree;

type OptionsWith<S extends Schema> = LoadOptions<InputOf<S>> & { schema: S };

const loadRules: Record<string, Rule> = {
  env: [
    'an object such as process.env',
    (value) => typeof value === 'object' && !(Symbol.iterator in value!),
  ],
  schema: aSchema,
  parse: aFunction,
  watch: ['true or false', (value) => typeof value === 'boolean'],
  onChange: aFunction,
  onError: aFunction,
  ...spaceRules,
  ...constructorRules,
};

const warn = (error: Error): void => process.emitWarning(error);

// Node prints a warning's `detail` on the line after its message.
const warnOfFailedReload = (error: Error): void =>
  warn(Object.assign(error, { detail: failedReloadNote }));

function* open(files: Files, options: LoadOptions | undefined): Task<LiveConfig> {
  const { env, schema, parse, watch, onChange, onError, values, budget, ...config } = checkOptions(
    options,
    loadRules,
  );
  const specs = toFileSpecs(files);
  // Validate the options now. Otherwise an error in them would be reported at a position in a file.
  new Config({}, config);

  function* takeSnapshot(previous?: Snapshot): Task<Snapshot> {
    const parsed = yield* readFiles(specs, parse, previous?.files);
    const snapshot = build(parsed, { config, env, valuesFor: () => values });
    if (schema) yield* enforceSchema(snapshot, { schema, values, budget });
    return snapshot;
  }

  const paths = specs.map(({ path }) => path);
  const stamp = stampOf(paths);
  let snapshot = yield* takeSnapshot();
  const closing = new AbortController();
  const listeners = new Set<ReloadListener>();

  async function reload(): Promise<void> {
    // Yield to the event loop between steps, so that a server keeps answering while the schema
    // runs.
    const [result] = await Promise.allSettled([runAsync(takeSnapshot(snapshot), () => nextTurn())]);
    if (closing.signal.aborted) return;
    if (result.status === 'fulfilled') snapshot = result.value;
    const error = result.status === 'rejected' ? (result.reason as BigfigError) : undefined;
    for (const listener of listeners) listener(error);
    // Both callbacks run outside this function, so that one that throws cannot stop the watching.
    if (error) {
      // If `onError` throws, the rejection stays unhandled. An app may rethrow in order to exit.
      void Promise.resolve(error).then(onError ?? warnOfFailedReload);
    } else {
      Promise.resolve(snapshot.config).then(onChange).catch(warn);
    }
  }

  if (watch) void watchFiles(paths, stamp, closing.signal, reload);
  const live: LiveConfig = {
    get current() {
      return snapshot.config;
    },
    where: (section, path) => positionOf(snapshot.files, section, path),
    close: () => closing.abort(),
  };
  return Object.defineProperty(live, RELOAD_LISTENERS, { value: listeners });
}

/**
 * Loads YAML and JSON files as layers. Each file overrides all of the earlier ones, and a `?` after
 * its name makes it optional. With a `schema`, a read has the schema's input type.
 *
 * Rejects with a `BigfigError` if a file is missing or invalid, a required variable is not set, or
 * the schema reports a problem.
 *
 * @example
 * ```js
 * import { writeFileSync } from 'node:fs';
 * import { load } from 'bigfig/load';
 *
 * writeFileSync('config.yaml', 'port: ${number:PORT:-8080}');
 * const live = await load(['config.yaml', 'local.yaml?'], { env: { PORT: '3000' } });
 * console.log(live.current.read());
 * // { port: 3000 }
 * ```
 */
export function load<S extends Schema>(
  files: Files,
  options: OptionsWith<S>,
): Promise<LiveConfig<InputOf<S>>>;
/**
 * Loads YAML and JSON files as layers. Each file overrides all of the earlier ones, and a `?` after
 * its name makes it optional. To set the type of a read, write `load<Settings>(files)`.
 *
 * Rejects with a `BigfigError` if a file is missing or invalid, or a required variable is not set.
 *
 * @example
 * ```js
 * import { writeFileSync } from 'node:fs';
 * import { load } from 'bigfig/load';
 *
 * writeFileSync('config.yaml', 'port: 80\n__context?env=prod: { port: 443 }');
 * const live = await load('config.yaml');
 * console.log(live.current.read({ env: 'prod' }));
 * // { port: 443 }
 * ```
 */
export function load<Source extends object = Tree>(
  files: Files,
  options?: LoadOptions<Source>,
): Promise<LiveConfig<Source>>;
export async function load(files: Files, options?: LoadOptions): Promise<LiveConfig> {
  return runAsync(open(files, options));
}

/**
 * A synchronous `load`, for CommonJS apps. It throws where `load` would reject, and also if `parse`
 * or the schema returns a promise.
 */
export function loadSync<S extends Schema>(
  files: Files,
  options: OptionsWith<S>,
): LiveConfig<InputOf<S>>;
/**
 * A synchronous `load`, for CommonJS apps. It throws where `load` would reject, and also if `parse`
 * returns a promise.
 *
 * @example
 * ```js
 * import { writeFileSync } from 'node:fs';
 * import { loadSync } from 'bigfig/load';
 *
 * writeFileSync('config.json', '{ "debug": "${bool:DEBUG:-false}" }');
 * console.log(loadSync('config.json', { env: {} }).current.read());
 * // { debug: false }
 * ```
 */
export function loadSync<Source extends object = Tree>(
  files: Files,
  options?: LoadOptions<Source>,
): LiveConfig<Source>;
export function loadSync(files: Files, options?: LoadOptions): LiveConfig {
  return runSync(open(files, options), needsAsyncLoad);
}
