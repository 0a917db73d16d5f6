import { debuglog, isDeepStrictEqual } from 'node:util';
import { findChanged } from '../../executor/observations.ts';
import type { Inputs } from '../../executor/observations.ts';
import type { BundlerView, RunJob, RunResult } from '../../executor/protocol.ts';
import { reruns } from '../../messages.ts';

/** What is known of a run before it starts. */
export interface RunRequest {
  path: string;
  /** Tells apart the ways in which one file can be built. */
  key: string;
  program: string;
  contexts: RunJob['contexts'];
  /** The functions and instances that the contexts refer to. */
  held: unknown[];
  env: BundlerView['env'];
}

/** One run of a file's build-time code. Every target is written from it, so they agree on a time stamp. */
export interface Run {
  request: RunRequest;
  inputs: Inputs;
  result: RunResult;
  /** The targets that have been written from it. One that asks again has begun a new build. */
  consumers: Set<string>;
}

/** Prints if `NODE_DEBUG` has `dsx`. */
const debug = debuglog('dsx');

const MAX_CHARACTERS = 50_000_000;
const MAX_RUNS = 5000;

/** The last run of each file, for as long as all that it read is unchanged. */
export class RunCache {
  /** Least recently used first. */
  readonly #runs = new Map<string, Run>();
  #characters = 0;

  /** Takes the file's run out of the cache, and gives it if it still holds. */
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

  /** Ends the build for a file whose run cannot be checked, so that no further target shares it. */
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

/** What a run read of `import.meta.env`, as it is in `env`. */
export function envRead({ envNames }: RunResult, env: RunRequest['env'] = {}): string {
  const names = envNames.includes('*') ? Object.keys(env) : envNames;
  return JSON.stringify(names.toSorted().map((name) => [name, env[name]]));
}

/** Why a run cannot be used again, or nothing if it can. */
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
