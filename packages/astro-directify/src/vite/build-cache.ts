import { hash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { helperPath } from '../core/helper.ts';
import { compile, keyOf } from './compile.ts';
import type { Compiled, Entry, Job, Settings } from './compile.ts';
import { takeHeadStart } from './head-start.ts';

export interface BuildCache {
  compile(job: Job): Compiled | undefined;
  /** Keeps what this build used, and nothing older. */
  save(): void;
}

function load(path: string, release: string): Entry[] {
  try {
    return (JSON.parse(readFileSync(path, 'utf8')) as Record<string, Entry[]>)[release] ?? [];
  } catch {
    // Missing, or cut short.
    return [];
  }
}

/**
 * Spares a rebuild from parsing the files that have not changed. Losing it costs only time, and an
 * empty one sets about filling itself from `folder`.
 */
export function openBuildCache(path: string, folder: string, settings: Settings): BuildCache {
  // This bundle names the others by their content, so any change of the code changes its text.
  const release = hash('sha1', helperPath + readFileSync(new URL(import.meta.url), 'utf8'));
  const known = new Map(load(path, release));
  const used = new Map<string, Compiled>();
  let saved = new Set(known.keys());
  if (known.size === 0)
    takeHeadStart(folder, settings, (entries) => entries.forEach((entry) => known.set(...entry)));

  return {
    compile(job) {
      const key = keyOf(job);
      const compiled = used.get(key) ?? known.get(key) ?? compile(job);
      if (compiled) used.set(key, compiled);
      return compiled;
    },
    save() {
      if (used.size === saved.size && [...used.keys()].every((key) => saved.has(key))) return;
      try {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, JSON.stringify({ [release]: [...used] }));
        saved = new Set(used.keys());
      } catch {
        // A read-only folder must not fail the build.
      }
    },
  };
}
