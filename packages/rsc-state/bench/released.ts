import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { tempDir } from '../../../scripts/testing/files.ts';
import type { TempDir } from '../../../scripts/testing/files.ts';
import { run } from '../../../scripts/testing/process.ts';
import { root } from '../../../scripts/workspace.ts';

export const RELEASED = '7e2a984';

const folder = join(root, 'packages/rsc-state');
export const currentDist = join(folder, 'dist');

/** Builds the released commit's source from git, into a folder that is laid out like `dist`. */
export async function buildReleased(): Promise<TempDir> {
  // Under the package, where it finds React.
  const output = tempDir(join(folder, '.tmp'));
  using source = tempDir();
  const archive = join(source.path, 'src.tar');
  await run('git', ['archive', '-o', archive, `${RELEASED}:packages/rsc-state/src`], { cwd: root });
  await run('tar', ['-xf', archive], { cwd: source.path });
  await build({
    absWorkingDir: source.path,
    entryPoints: ['index.ts', 'adapters/file.ts', 'adapters/redis.ts', 'adapters/postgres.ts'],
    entryNames: '[name]',
    outdir: output.path,
    bundle: true,
    splitting: true,
    format: 'esm',
    packages: 'external',
  });
  return output;
}

export const importFrom = (dist: string, entry: string) =>
  import(pathToFileURL(join(dist, `${entry}.js`)).href);
