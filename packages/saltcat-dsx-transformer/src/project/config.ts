import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { DSXError } from '../errors.ts';
import { inWorker } from '../executor/main/steps.ts';
import type { Steps } from '../executor/main/steps.ts';
import { ancestors, isFresh, observe } from '../executor/observations.ts';
import type { Inputs } from '../executor/observations.ts';
import { fromThrown } from '../executor/protocol.ts';
import type { ConfigKey } from '../executor/protocol.ts';
import { DEFAULT_TIMEOUT, checkOptions } from '../options.ts';
import type { TransformOptions } from '../options.ts';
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
}

export interface Manifest {
  name: string;
  usesPreact: boolean;
}

export const NO_MANIFEST: Manifest = { name: '', usesPreact: false };

const configs = new Map<string, Config>();
let versions = 0;

/** Finds the project of a file, and adds to `inputs` what its config depends on. */
export function* openProject(
  path: string,
  options: TransformOptions,
  inputs: Inputs,
): Steps<Project> {
  const root = options.root === undefined ? findRoot(dirname(path)) : resolve(options.root);
  const presence = observe('kind', join(root, CONFIG));
  inputs.observations.push(presence);
  const timeout = Math.max(options.timeout ?? 0, DEFAULT_TIMEOUT);
  const config =
    presence.digest === 'file' ? yield* loadConfig(presence.path, timeout, inputs) : undefined;
  return { root, config };
}

function findRoot(folder: string): string {
  for (const each of ancestors(folder)) {
    if (existsSync(join(each, 'package.json')) || existsSync(join(each, CONFIG))) return each;
  }
  return folder;
}

export function readManifest({ root }: Project): Manifest {
  try {
    const text = readFileSync(join(root, 'package.json'), 'utf8').replace(/^\uFEFF/, '');
    const manifest = JSON.parse(text) as Record<string, Record<string, string> | undefined>;
    const used = {
      ...manifest.dependencies,
      ...manifest.devDependencies,
      ...manifest.peerDependencies,
    };
    return {
      name: String(manifest.name ?? ''),
      usesPreact: 'preact' in used && !('react' in used),
    };
  } catch {
    return NO_MANIFEST;
  }
}

export function addInputs(inputs: Inputs, more: Inputs): void {
  inputs.observations = inputs.observations.concat(more.observations);
  inputs.isVolatile ||= more.isVolatile;
}

function* loadConfig(path: string, timeout: number, inputs: Inputs): Steps<Config> {
  const known = configs.get(path);
  if (known && !known.inputs.isVolatile && isFresh(known.inputs.observations)) {
    addInputs(inputs, known.inputs);
    return known;
  }
  const key = { path, version: ++versions };
  const outcome = yield* inWorker({ kind: 'config', config: key }, timeout);
  addInputs(inputs, outcome.inputs);
  if ('failure' in outcome) {
    const cause = outcome.failure.kind === 'threw' ? fromThrown(outcome.failure.error) : undefined;
    const reason = cause?.message ?? `It did not finish within ${timeout} ms.`;
    throw new DSXError('DSX_CONFIG', `Cannot load ${path}: ${reason}`, { cause });
  }
  const { options, handledPhases } = outcome.value;
  checkOptions(options, ` in ${path}`);
  // Another transform may have loaded the same config meanwhile, and cached results under its version.
  const rival = configs.get(path);
  if (rival && rival !== known && isFresh(rival.inputs.observations)) return rival;
  const config = { ...key, options, handledPhases, inputs: outcome.inputs };
  configs.set(path, config);
  return config;
}
