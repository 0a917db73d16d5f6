import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ancestors, isFresh, observe } from '../evaluate/observations.ts';
import type { Observation } from '../evaluate/observations.ts';
import { unobserved } from './recorder.ts';
import type { Recorder } from './recorder.ts';

/** The entry files and manifests of the packages that Node has loaded into this thread for good. */
const loaded = new Map<string, Observation>();

export function notePackage(entry: string, recorder: Recorder): void {
  const manifests = [...ancestors(dirname(entry))].map((folder) => join(folder, 'package.json'));
  const manifest = unobserved(() => manifests.find((path) => existsSync(path)));
  for (const path of manifest ? [entry, manifest] : [entry]) {
    recorder.observe('content', path);
    if (!loaded.has(path))
      loaded.set(
        path,
        unobserved(() => observe('stats', path)),
      );
  }
}

export function packagesChanged(): boolean {
  return !isFresh(loaded.values());
}
