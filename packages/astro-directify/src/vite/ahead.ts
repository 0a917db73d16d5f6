// The process that head-start.ts starts. Its arguments are a folder, and the settings as JSON.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findTemplates } from '../files.ts';
import { compile, keyOf } from './compile.ts';
import type { Entry, Settings } from './compile.ts';

const BATCH = 25;

const folder = process.argv[2]!;
const settings = JSON.parse(process.argv[3]!) as Settings;

function rewrite(name: string): Entry[] {
  try {
    const path = join(folder, name).replaceAll('\\', '/');
    const job = { source: readFileSync(path, 'utf8'), path, settings };
    const compiled = compile(job);
    return compiled ? [[keyOf(job), compiled]] : [];
  } catch {
    // The build reports it, if it uses the file.
    return [];
  }
}

const names = findTemplates(folder).filter((name) => name.endsWith('.astro'));
// Sending fails once the build has ended.
for (let failure; names.length > 0 && !failure;) {
  const entries = names.splice(0, BATCH).flatMap(rewrite);
  failure = await new Promise((resolve) => process.send!(entries, resolve));
}
