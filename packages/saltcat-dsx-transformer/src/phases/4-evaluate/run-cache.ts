import { isDeepStrictEqual } from 'node:util';
import { isFresh } from '../../executor/observations.ts';
import type { Inputs } from '../../executor/observations.ts';
import type { RunJob, RunResult } from '../../executor/protocol.ts';

/** What is known of a run before it starts. */
export interface RunRequest {
  /** Stands for the file. */
  key: string;
  program: string;
  contexts: RunJob['contexts'];
}

/** One run of a file's build-time code. Every target is written from it, so they agree on a time stamp. */
export interface Run {
  request: RunRequest;
  inputs: Inputs;
  result: RunResult;
}

const MAX_CHARACTERS = 50_000_000;
const MAX_RUNS = 5000;

/** The last run of each file, for as long as all that it read is unchanged. */
export class RunCache {
  /** Least recently used first. */
  readonly #runs = new Map<string, Run>();
  #characters = 0;

  /** Takes the file's run out of the cache, and gives it if it still holds. */
  take(request: RunRequest): Run | undefined {
    const run = this.#runs.get(request.key);
    this.#delete(request.key);
    return run && holds(run, request) ? run : undefined;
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

  #delete(key: string): void {
    const run = this.#runs.get(key);
    if (run) this.#characters -= sizeOf(run);
    this.#runs.delete(key);
  }
}

function holds(run: Run, request: RunRequest): boolean {
  return (
    !run.inputs.isVolatile &&
    isDeepStrictEqual(run.request, request) &&
    isFresh(run.inputs.observations)
  );
}

function sizeOf({ request, result }: Run): number {
  const values = result.given.flatMap(({ values }) => values);
  return values.reduce((sum, { code }) => sum + code.length, request.program.length);
}
