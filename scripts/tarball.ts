import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { tempDir } from './testing/files.ts';
import { run } from './testing/process.ts';
import { root } from './workspace.ts';

/**
 * Packs a package as it was last built, and returns the tarball's path, `destination/NAME.tgz`.
 * The name has no version, so that the install command in a README never goes out of date.
 */
export async function pack(name: string, destination: string): Promise<string> {
  // Packing in place would run `prepare`, which empties `dist` while other tests read it.
  using copy = tempDir();
  const skipped = new Set(['node_modules', 'target', '.tmp', '.venv']);
  cpSync(join(root, 'packages', name), copy.path, {
    recursive: true,
    filter: (path) => !skipped.has(basename(path)),
  });
  const tarball = join(destination, `${name}.tgz`);
  await run('pnpm', ['pack', '--config.ignore-scripts=true', '--out', tarball], { cwd: copy.path });
  return tarball;
}
