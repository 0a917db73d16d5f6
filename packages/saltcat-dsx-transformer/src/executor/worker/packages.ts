import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ancestors, isFresh, observe } from '../observations.ts';
import type { Observation } from '../observations.ts';
import { unobserved } from './recorder.ts';
import type { Recorder } from './recorder.ts';

/** What npm, pnpm and Yarn rewrite on each install. It stands for the packages' own dependencies. */
const INSTALL_RECORDS = [
  '.package-lock.json',
  '.modules.yaml',
  '.yarn-integrity',
  '.yarn-state.yml',
];

/** The files that stand for the packages that Node has loaded into this thread for good. */
const loaded = new Map<string, Observation>();

export function notePackage(entry: string, recorder: Recorder): void {
  for (const each of loaded.values()) if (each.aspect === 'variable') recorder.add(each);
  const manifests = [...ancestors(dirname(entry))].map((folder) => join(folder, 'package.json'));
  const manifest = unobserved(() => manifests.find((path) => existsSync(path)));
  const [folder] = /^.*?[/\\]node_modules(?=[/\\])/.exec(entry) ?? [];
  const records = folder ? INSTALL_RECORDS.map((name) => join(folder, name)) : [];
  const installs = unobserved(() => records.filter((path) => existsSync(path)));
  for (const path of [entry, ...(manifest ? [manifest] : []), ...installs]) {
    recorder.observe(installs.includes(path) ? 'stats' : 'content', path);
    if (!loaded.has(path))
      loaded.set(
        path,
        unobserved(() => observe('stats', path)),
      );
  }
}

/** A package may keep what it read from the environment, and later jobs would not see it read again. */
export function noteVariable(name: string): void {
  if (!loaded.has(name)) loaded.set(name, observe('variable', name));
}

export function packagesChanged(): boolean {
  return !isFresh(loaded.values());
}
