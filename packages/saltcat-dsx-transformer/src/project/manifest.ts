import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Manifest {
  name: string;
  usesPreact: boolean;
}

export const NO_MANIFEST: Manifest = { name: '', usesPreact: false };

export function readManifest(root: string): Manifest {
  try {
    const text = readFileSync(join(root, 'package.json'), 'utf8').replace(/^\uFEFF/, '');
    const manifest = JSON.parse(text) as Record<string, Record<string, string> | undefined>;
    const used = {
      ...manifest.dependencies,
      ...manifest.devDependencies,
      ...manifest.peerDependencies,
    };
    return {
      name: String(manifest.name ?? ''),
      usesPreact: 'preact' in used && !('react' in used),
    };
  } catch {
    return NO_MANIFEST;
  }
}
