import type { Parts } from './earlier-parse.ts';

/** The last few files, oldest first. A tree takes some fifty times the memory of its text. */
const recent = new Map<string, Parts>();
const MAX_RECENT = 4;
const MAX_RECENT_LENGTH = 1_000_000;

export function recallParts(filename: string): Parts | undefined {
  return recent.get(filename);
}

export function keepParts(filename: string, parts: Parts): void {
  recent.delete(filename);
  recent.set(filename, parts);
  let length = 0;
  for (const each of recent.values()) length += each.text.length;
  for (const [name, oldest] of recent) {
    if (recent.size <= MAX_RECENT && length <= MAX_RECENT_LENGTH) break;
    recent.delete(name);
    length -= oldest.text.length;
  }
}
