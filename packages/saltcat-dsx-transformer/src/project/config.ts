import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { DSXError } from '../errors.ts';
import { inWorker } from '../executor/main/steps.ts';
import type { Steps } from '../executor/main/steps.ts';
import { addInputs, ancestors, isFresh, noInputs, observe } from '../executor/observations.ts';
import type { Inputs } from '../executor/observations.ts';
import { fromThrown } from '../executor/protocol.ts';
import type { ConfigKey } from '../executor/protocol.ts';
import { DEFAULT_TIMEOUT, checkOptions } from '../options.ts';
import type { TransformOptions } from '../options.ts';
import { problems } from '../messages.ts';
import type { Phase } from '../syntax/ast.ts';

const CONFIG = 'dsx.config.js';

export interface Config extends ConfigKey {
  options: TransformOptions;
  handledPhases: Phase[];
  inputs: Inputs;
}

export interface Project {
  root: string;
  config: Config | undefined;
  /** The config's inputs. If there is no config, this records that its file is missing. */
  inputs: Inputs;
}

/** Finds a file's project, and caches the config until one of the config's inputs changes. */
export class Projects {
  readonly #configs = new Map<string, Config>();
  #versions = 0;

  /** Adds to `inputs` what the config depends on, even if loading it fails. */
  *open(path: string, options: TransformOptions, inputs: Inputs): Steps<Project> {
    const root = options.root === undefined ? findRoot(dirname(path)) : resolve(options.root);
    const presence = observe('kind', join(root, CONFIG));
    const own = noInputs();
    own.observations.push(presence);
    const timeout = Math.max(options.timeout ?? 0, DEFAULT_TIMEOUT);
    try {
      const config =
        presence.digest === 'file' ? yield* this.#load(presence.path, timeout, own) : undefined;
      return { root, config, inputs: own };
    } finally {
      addInputs(inputs, own);
    }
  }

  *#load(path: string, timeout: number, inputs: Inputs): Steps<Config> {
    const known = this.#configs.get(path);
    if (known && !known.inputs.isVolatile && isFresh(known.inputs.observations)) {
      addInputs(inputs, known.inputs);
      return known;
    }
    const key = { path, version: ++this.#versions };
    const outcome = yield* inWorker({ kind: 'config', config: key }, timeout);
    addInputs(inputs, outcome.inputs);
    if ('failure' in outcome) {
      const cause =
        outcome.failure.kind === 'threw' ? fromThrown(outcome.failure.error) : undefined;
      const reason = cause?.message ?? `It did not finish within ${timeout} ms.`;
      throw new DSXError(...problems.config(path, reason), { cause });
    }
    const { handledPhases } = outcome.value;
    const options = checkOptions(outcome.value.options, ` in ${path}`);
    // Another transform may have loaded the same config meanwhile, and cached results under its version.
    const concurrent = this.#configs.get(path);
    if (concurrent && concurrent !== known && isFresh(concurrent.inputs.observations)) {
      return concurrent;
    }
    const config = { ...key, options, handledPhases, inputs: outcome.inputs };
    this.#configs.set(path, config);
    return config;
  }
}

function findRoot(folder: string): string {
  for (const each of ancestors(folder)) {
    if (existsSync(join(each, 'package.json')) || existsSync(join(each, CONFIG))) return each;
  }
  return folder;
}
