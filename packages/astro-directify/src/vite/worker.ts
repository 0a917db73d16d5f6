import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { workerData } from 'node:worker_threads';
import { findTemplates } from '../files.ts';
import { compile } from './compile.ts';
import type { Assignment, Finished } from './head-start.ts';

const { folder, settings, port } = workerData as Assignment;

for (const name of findTemplates(folder).filter((each) => each.endsWith('.astro'))) {
  try {
    const path = join(folder, name).replaceAll('\\', '/');
    const job = { source: readFileSync(path, 'utf8'), path, settings };
    const compiled = compile(job);
    if (compiled) port.postMessage([job, compiled] satisfies Finished);
  } catch {
    // The build reports it, if it uses the file.
  }
}
