import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { STREAM, digestOf } from '../observations.ts';
import type { Aspect, Inputs, Observation } from '../observations.ts';
import { causeOf } from './events.ts';
import type { JobEvent } from './events.ts';

/** Records the files, environment variables and other outside inputs that one job uses. */
export class Recorder {
  /** What the job did that its observations do not cover. `events.ts` has the consequences. */
  readonly events: Set<JobEvent> = new Set();
  usesPackages = false;
  /** The job's own changes to the environment. A deleted variable is `undefined`. */
  readonly variables: Map<string, string | undefined> = new Map();
  readonly #observations = new Map<string, Observation>();
  readonly #databases: (Observation & { aspect: Aspect })[] = [];

  /**
   * Records an input just before the job reads it. If it changes in between, the result is treated
   * as stale, which is the safe mistake.
   */
  observe(aspect: Aspect, path: string, isIncidental = false): Observation {
    const key = keyOf({ aspect, path, digest: '' });
    const known = this.#observations.get(key);
    const digest = known?.digest ?? unobserved(() => digestOf(aspect, path));
    if (digest === STREAM) this.events.add('read a device or a pipe');
    const observation = {
      aspect,
      path,
      digest,
      isIncidental: isIncidental && known?.isIncidental !== false,
    };
    this.#observations.set(key, observation);
    return observation;
  }

  has(aspect: Aspect, path: string): boolean {
    return this.#observations.has(keyOf({ aspect, path, digest: '' }));
  }

  /** Adds an observation, unless the same input has already been recorded. */
  add(observation: Observation): void {
    const key = keyOf(observation);
    if (!this.#observations.has(key)) this.#observations.set(key, observation);
  }

  /**
   * Records a database, which the job may also write to. `inputs` leaves it out if it changed,
   * because watching it would then rebuild for ever.
   */
  observeDatabase(path: string): void {
    this.#databases.push(
      { aspect: 'stats', path, digest: digestOf('stats', path), isIncidental: true },
      {
        aspect: 'wal',
        path: `${path}-wal`,
        digest: digestOf('wal', `${path}-wal`),
        isIncidental: true,
      },
    );
  }

  inputs(): Inputs {
    const unwritten = this.#databases.filter(
      ({ aspect, path, digest }) => digestOf(aspect, path) === digest,
    );
    const volatileBecause = causeOf('isVolatile', this.events);
    return {
      observations: [...this.#observations.values(), ...unwritten],
      isVolatile: volatileBecause !== undefined,
      volatileBecause,
      isIndefinite: causeOf('isIndefinite', this.events) !== undefined,
    };
  }
}

export function keyOf(observation: Observation): string {
  const { aspect, path } = observation;
  return aspect === 'resolution'
    ? `${observation.mode} ${observation.specifier}\0${path}`
    : `${aspect} ${path}`;
}

/** The current job's recorder. The thread runs one job at a time. */
export const recording: { current: Recorder | undefined } = { current: undefined };

export function unobserved<T>(action: () => T): T {
  const { current } = recording;
  recording.current = undefined;
  try {
    return action();
  } finally {
    recording.current = current;
  }
}

/**
 * Yields a path and, if it is a folder, everything under it. Each folder is yielded before its
 * entries are read.
 */
export function* treeOf(path: string): Generator<{ path: string; isFolder: boolean }> {
  const isFolder = digestOf('kind', path) === 'folder';
  yield { path, isFolder };
  if (!isFolder) return;
  for (const entry of unobserved(() => readdirSync(path, { withFileTypes: true }))) {
    const child = join(path, entry.name);
    if (entry.isDirectory()) yield* treeOf(child);
    else yield { path: child, isFolder: false };
  }
}
