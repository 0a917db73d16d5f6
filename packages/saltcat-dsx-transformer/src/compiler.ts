import { resolve } from 'node:path';
import { compile } from './compile.ts';
import { Pool } from './executor/main/pool.ts';
import { driveAsync, driveSync } from './executor/main/steps.ts';
import type { Steps } from './executor/main/steps.ts';
import { noInputs } from './executor/observations.ts';
import { DEFAULT_TIMEOUT, checkOptions } from './options.ts';
import type { TransformOptions } from './options.ts';
import { applyHandlers } from './phases/1-rewrite/rewrite.ts';
import { assertCode, parse } from './phases/2-parse/parse.ts';
import { analyze } from './phases/3-analyze/analyze.ts';
import type { Analysis } from './phases/3-analyze/model.ts';
import { RunCache } from './phases/4-evaluate/run-cache.ts';
import { VariableUses } from './phases/4-evaluate/variables.ts';
import type { Emitted } from './phases/5-emit/emit.ts';
import { Projects } from './project/config.ts';
import { settingsOf } from './settings.ts';
import type { Demands } from './settings.ts';
import { Source } from './text/source.ts';

export type Compiled = Emitted & { wantsInlineMap: boolean };

/** Owns the state that outlives one compile: the threads, the configs and the cache of runs. */
class Compiler {
  readonly #pool = new Pool();
  readonly #projects = new Projects();
  readonly #runs = new RunCache();
  readonly #variables = new VariableUses();
  readonly #inFlight = new Map<string, Promise<unknown>>();

  compileSync(code: string, options: TransformOptions, demands: Demands): Compiled {
    return driveSync(this.#steps(code, options, demands), this.#pool);
  }

  /**
   * Compiles of the same file run one at a time, so that a second target finds the first one's run
   * in the cache.
   */
  compile(code: string, options: TransformOptions, demands: Demands): Promise<Compiled> {
    const start = (): Promise<Compiled> =>
      driveAsync(this.#steps(code, options, demands), this.#pool);
    const filename = options?.filename;
    if (filename === undefined) return start();
    const compiled = this.#inFlight.get(filename)?.then(start) ?? start();
    const finish = (): void => {
      if (this.#inFlight.get(filename) === turn) this.#inFlight.delete(filename);
    };
    const turn = compiled.then(finish, finish);
    this.#inFlight.set(filename, turn);
    return compiled;
  }

  /**
   * Makes the next compile of a file run its code again, if the last run's inputs cannot be
   * checked.
   */
  expire(filename: string): void {
    this.#runs.expire(resolve(filename));
  }

  /**
   * Rewrites, parses and analyses a file. This runs the config and its handlers, but no phase code.
   */
  analyze(original: Source): Analysis {
    const inputs = noInputs();
    const { config } = driveSync(
      this.#projects.open(resolve(original.filename), {}, inputs),
      this.#pool,
    );
    const rewriting = applyHandlers({ source: original, config, inputs, timeout: DEFAULT_TIMEOUT });
    const source = driveSync(rewriting, this.#pool);
    return analyze(source, parse(source), config?.options.serverEnabled ?? true);
  }

  /** Returns the `serverEnabled` option from the config of the file's project. */
  isServerEnabled(filename: string): boolean {
    const opening = this.#projects.open(resolve(filename), {}, noInputs());
    return driveSync(opening, this.#pool).config?.options.serverEnabled ?? true;
  }

  *#steps(code: string, given: TransformOptions, demands: Demands): Steps<Compiled> {
    assertCode(code);
    const options = checkOptions(given);
    const { inputs } = demands;
    const source = new Source(code.replace(/^\uFEFF/, ''), options.filename);
    const path = resolve(source.filename);
    const project = yield* this.#projects.open(path, options, inputs);
    const settings = settingsOf(code, options, project, path, demands);
    const emitted = yield* compile(source, {
      path,
      project,
      options,
      settings,
      inputs,
      runs: this.#runs,
      variables: this.#variables,
    });
    return { ...emitted, wantsInlineMap: settings.wantsInlineMap };
  }
}

/**
 * The API and the adapters share one compiler, so that all targets in a process use the same runs.
 */
export const compiler: Compiler = new Compiler();
