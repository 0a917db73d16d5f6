import { STREAM, digestOf } from '../observations.ts';
import type { Aspect, Inputs, Observation } from '../observations.ts';

/** What one job has used of the world outside its code. */
export class Recorder {
  isVolatile = false;
  /** Whether the job left state in this thread that could make a later job stale. */
  spendsThread = false;

  private readonly observations = new Map<string, Observation>();

  /** Looks before the job does: a change in between then reads as stale, never as fresh. */
  observe(aspect: Aspect, path: string): string {
    const key = `${aspect} ${path}`;
    const known = this.observations.get(key);
    if (known) return known.digest;
    const digest = unobserved(() => digestOf(aspect, path));
    if (digest === STREAM) this.isVolatile = true;
    this.observations.set(key, { aspect, path, digest });
    return digest;
  }

  add(observation: Observation): void {
    // A module's content says that it is a file too.
    if (observation.aspect === 'module') this.observations.delete(`kind ${observation.path}`);
    this.observations.set(Object.values(observation).join('\0'), observation);
  }

  inputs(): Inputs {
    return { observations: [...this.observations.values()], isVolatile: this.isVolatile };
  }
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
