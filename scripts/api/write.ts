import { globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { rebuildPackages } from '../rebuild.ts';
import { root, selectPackages } from '../workspace.ts';
import { reportEntries } from './report.ts';
import type { EntryReport } from './report.ts';

/** Adds today's names to the list. It never removes one, so a release cannot hide a removed export. */
function recordNames(file: string, reports: Map<string, EntryReport>): void {
  const released = JSON.parse(readFileSync(file, 'utf8')) as Record<string, string[]>;
  for (const [entry, { names }] of reports) {
    released[entry] = [...new Set([...(released[entry] ?? []), ...names])].sort();
  }
  writeFileSync(file, `${JSON.stringify(released, null, 2)}\n`);
}

// Usage: write.ts [--released] [NAME...]
// Writes each entry's report. `--released` also records its names as ones that must stay.
const { values, positionals } = parseArgs({
  options: { released: { type: 'boolean' } },
  allowPositionals: true,
});
const names = selectPackages(positionals);
await rebuildPackages(names);

for (const name of names) {
  const reports = reportEntries(join(root, 'packages', name));
  const folder = join(root, 'packages', name, 'api');
  mkdirSync(folder, { recursive: true });
  for (const old of globSync('*.txt', { cwd: folder })) rmSync(join(folder, old));
  for (const [entry, { text }] of reports) writeFileSync(join(folder, `${entry}.txt`), text);
  if (values.released) recordNames(join(folder, 'released.json'), reports);
}
