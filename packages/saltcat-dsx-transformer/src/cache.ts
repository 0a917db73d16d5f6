import type { Run } from './phases/4-evaluate/evaluate.ts';
import type { Emitted } from './phases/5-emit/emit.ts';

/**
 * One run of a file's build-time code. Every target is written from the same run, so that a server
 * and a browser build agree on a time stamp or a random number.
 */
export interface Entry extends Run {
  configVersion: number | undefined;
  /** The source that `outputs` are of. */
  text: string;
  /** By the settings that they were written with. */
  outputs: Map<string, Emitted>;
}

const MAX_CHARACTERS = 50_000_000;
const MAX_ENTRIES = 5000;
export const MAX_OUTPUTS = 6;

/** One entry a file, least recently used first: an edit replaces an entry, and adds none. */
const entries = new Map<string, { entry: Entry; size: number }>();
let total = 0;

export function recall(key: string): Entry | undefined {
  return entries.get(key)?.entry;
}

export function forget(key: string): void {
  total -= entries.get(key)?.size ?? 0;
  entries.delete(key);
}

export function remember(key: string, entry: Entry): void {
  forget(key);
  let size = entry.text.length + entry.program.length;
  for (const { code, map } of entry.outputs.values()) size += code.length * (map ? 4 : 2);
  entries.set(key, { entry, size });
  total += size;
  for (const oldest of entries.keys()) {
    if (total <= MAX_CHARACTERS && entries.size <= MAX_ENTRIES) break;
    forget(oldest);
  }
}
