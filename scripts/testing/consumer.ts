import { cpSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../workspace.ts';
import { tempDir } from './files.ts';
import type { TempDir } from './files.ts';
import { run } from './process.ts';

export const installSources = ['tarball', 'git'] as const;

/** Packs a package as it was last built, into `destination`, and gives the tarball's path. */
export async function pack(name: string, destination: string): Promise<string> {
  // Packing in place would run `prepare`, which empties `dist` under the other tests.
  using copy = tempDir();
  const skipped = new Set(['node_modules', 'target', '.tmp', '.venv']);
  cpSync(join(root, 'packages', name), copy.path, {
    recursive: true,
    filter: (path) => !skipped.has(basename(path)),
  });
  await run('pnpm', ['pack', '--config.ignore-scripts=true', '--pack-destination', destination], {
    cwd: copy.path,
  });
  const tarball = readdirSync(destination).find((file) => file.endsWith('.tgz'));
  return join(destination, tarball!);
}

/**
 * A new project outside the checkout that has one package installed, beside `peers` from the
 * registry: with npm from its tarball, or with pnpm from the last commit.
 */
export async function createConsumer(
  name: string,
  source: (typeof installSources)[number],
  peers: string[] = [],
): Promise<TempDir> {
  const project = tempDir();
  const options = { cwd: project.path };
  project.write({ 'package.json': '{ "name": "consumer", "private": true, "type": "module" }' });
  if (source === 'tarball') {
    const tarball = await pack(name, project.path);
    await run(
      'npm',
      ['install', '--ignore-scripts', '--prefer-offline', tarball, ...peers],
      options,
    );
  } else {
    const repository = `git+${pathToFileURL(root).href}`;
    project.write({
      'pnpm-workspace.yaml': `strictDepBuilds: false\nallowBuilds:\n  '${name}@${repository}': true\n`,
    });
    await run('pnpm', ['add', `${repository}#path:packages/${name}`, ...peers], options);
  }
  return project;
}
