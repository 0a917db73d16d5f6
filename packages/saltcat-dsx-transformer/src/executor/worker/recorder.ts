import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { STREAM, digestOf } from '../observations.ts';
import type { Aspect, Inputs, Observation } from '../observations.ts';
import { causeOf } from './events.ts';
import type { JobEvent } from './events.ts';

/** What one job has used of the world outside its code. */
export class Recorder {
  /** What the job did that its observations do not cover. `events.ts` has the consequences. */
  readonly events: Set<JobEvent> = new Set();
  usesPackages = false;
  /** The job's own changes to the environment. A deleted variable is `undefined`. */
  readonly variables: Map<string, string | undefined> = new Map();
  readonly #observations = new Map<string, Observation>();
  readonly #databases: (Observation & { aspect: Aspect })[] = [];

  /** Looks before the job does: a change in between then reads as stale, never as fresh. */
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

  /** Keeps an earlier answer to the same question. */
  add(observation: Observation): void {
    const key = keyOf(observation);
    if (!this.#observations.has(key)) this.#observations.set(key, observation);
  }

  /** A file that the job may write to as well. If it does, watching it would rebuild for ever. */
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

/** The recorder of the job in hand. The thread runs one job at a time. */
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

/** A path, and all that is under it if it is a folder. A folder comes before it is listed. */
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
