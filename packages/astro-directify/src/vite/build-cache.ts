import { hash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { compile } from './compile.ts';
import type { Compiled, Job } from './compile.ts';

export interface BuildCache {
  compile(job: Job): Compiled | undefined;
  /** Keeps what this build used, and nothing older. */
  save(): void;
}

/** Spares a rebuild from parsing the files that have not changed. Losing it costs only time. */
export function openBuildCache(path: string): BuildCache {
  // This bundle names the others by their content, so any change of the code changes its text.
  const release = hash('sha1', readFileSync(new URL(import.meta.url)));
  const used = new Map<string, Compiled>();
  let stored = new Map<string, Compiled>();
  try {
    stored = new Map(JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    // Missing, or cut short.
  }

  return {
    compile(job) {
      const key = hash('sha256', release + JSON.stringify(job), 'base64');
      const compiled = used.get(key) ?? stored.get(key) ?? compile(job);
      if (compiled) used.set(key, compiled);
      return compiled;
    },
    save() {
      if (used.size === stored.size && [...used.keys()].every((key) => stored.has(key))) return;
      try {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, JSON.stringify([...used]));
        stored = new Map(used);
      } catch {
        // A read-only folder must not fail the build.
      }
    },
  };
}
