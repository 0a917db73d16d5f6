import { debuglog, isDeepStrictEqual } from 'node:util';
import { findChanged } from '../../executor/observations.ts';
import type { Inputs } from '../../executor/observations.ts';
import type { BundlerView, RunJob, RunResult } from '../../executor/protocol.ts';
import { reruns } from '../../messages.ts';

/** Describes a run before it starts. */
export interface RunRequest {
  path: string;
  /** The cache key. It includes the settings that make two builds of one file differ. */
  key: string;
  program: string;
  contexts: RunJob['contexts'];
  /** The functions and instances that the contexts refer to. */
  held: unknown[];
  env: BundlerView['env'];
}

/**
 * One run of a file's build-time code. Every target is written from the same run, so they agree on
 * values such as a time stamp.
 */
export interface Run {
  request: RunRequest;
  inputs: Inputs;
  result: RunResult;
  /** The targets that have used this run. If one of them asks again, a new build has begun. */
  consumers: Set<string>;
}

/** Prints if `NODE_DEBUG` has `dsx`. */
const debug = debuglog('dsx');

const MAX_CHARACTERS = 50_000_000;
const MAX_RUNS = 5000;

/** Caches the last run of each file, for as long as its inputs are unchanged. */
export class RunCache {
  /** Least recently used first. */
  readonly #runs = new Map<string, Run>();
  #characters = 0;

  /** Removes the file's run from the cache, and returns it if it is still valid. */
  take(request: RunRequest, consumer: string): Run | undefined {
    const run = this.#runs.get(request.key);
    this.#delete(request.key);
    const reason = run ? whyOutdated(run, request, consumer) : reruns.first;
    if (reason === undefined) return run;
    debug('%s runs: %s', request.path, reason);
    return undefined;
  }

  put(run: Run): void {
    this.#delete(run.request.key);
    this.#runs.set(run.request.key, run);
    this.#characters += sizeOf(run);
    for (const oldest of this.#runs.keys()) {
      if (this.#characters <= MAX_CHARACTERS && this.#runs.size <= MAX_RUNS) break;
      this.#delete(oldest);
    }
  }

  /**
   * Drops a file's volatile runs, whose inputs cannot be checked, so that no further target shares
   * them.
   */
  expire(path: string): void {
    for (const [key, { request, inputs }] of this.#runs) {
      if (request.path !== path || !inputs.isVolatile) continue;
      debug('%s will run again: %s', path, reruns.volatile(inputs.volatileBecause));
      this.#delete(key);
    }
  }

  #delete(key: string): void {
    const run = this.#runs.get(key);
    if (run) this.#characters -= sizeOf(run);
    this.#runs.delete(key);
  }
}

/** Returns, as text, the values in `env` of the `import.meta.env` names that a run read. */
export function envRead({ envNames }: RunResult, env: RunRequest['env'] = {}): string {
  const names = envNames.includes('*') ? Object.keys(env) : envNames;
  return JSON.stringify(names.toSorted().map((name) => [name, env[name]]));
}

/** Returns the reason why a run cannot be reused, or undefined if it can. */
function whyOutdated(
  { request: last, inputs, result, consumers }: Run,
  request: RunRequest,
  consumer: string,
): string | undefined {
  if (inputs.isVolatile && consumers.has(consumer)) return reruns.volatile(inputs.volatileBecause);
  if (last.program !== request.program) return reruns.code;
  const isSameContext =
    isDeepStrictEqual(last.contexts, request.contexts) &&
    last.held.every((value, index) => value === request.held[index]);
  if (!isSameContext) return reruns.context;
  if (envRead(result, last.env) !== envRead(result, request.env)) return reruns.env;
  const changed = findChanged(inputs.observations);
  return changed && reruns.input(changed.aspect, changed.path);
}

function sizeOf({ request, result }: Run): number {
  const values = result.given.flatMap(({ values }) => values);
  return values.reduce((sum, { code }) => sum + code.length, request.program.length);
}
