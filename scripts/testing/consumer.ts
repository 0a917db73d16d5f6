import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pack } from '../tarball.ts';
import { root } from '../workspace.ts';
import { tempDir } from './files.ts';
import type { TempDir } from './files.ts';
import { run } from './process.ts';

export const installSources = ['tarball', 'git'] as const;

/** The lowest Node that a package's `engines` allows, such as `20.19.0`. */
export function lowestNode(name: string): string {
  const manifest = readFileSync(join(root, 'packages', name, 'package.json'), 'utf8');
  const { engines } = JSON.parse(manifest) as { engines: { node: string } };
  const [major, minor = '0', patch = '0'] = /[\d.]+/.exec(engines.node)![0].split('.');
  return `${major}.${minor}.${patch}`;
}

/**
 * Creates a project outside the checkout, and installs one package in it, along with `peers` from
 * the registry. It installs the tarball with npm, or the last commit with pnpm. With a tarball,
 * commands in the project run on the lowest Node that the package supports. Pass `nodeVersion` if a
 * peer needs a later one.
 */
export async function createConsumer(
  name: string,
  source: (typeof installSources)[number],
  peers: string[] = [],
  nodeVersion: string = lowestNode(name),
): Promise<TempDir> {
  const project = tempDir();
  const options = { cwd: project.path };
  project.write({ 'package.json': '{ "name": "consumer", "private": true, "type": "module" }' });
  if (source === 'tarball') {
    const tarball = await pack(name, project.path);
    const node = `node-${process.platform}-${process.arch}@${nodeVersion}`;
    const flags = ['--ignore-scripts', '--prefer-offline', '--no-audit'];
    await run('npm', ['install', ...flags, tarball, node, ...peers], options);
  } else {
    const repository = `git+${pathToFileURL(root).href}`;
    project.write({
      'pnpm-workspace.yaml': `strictDepBuilds: false\nallowBuilds:\n  '${name}@${repository}': true\n`,
    });
    await run('pnpm', ['add', `${repository}#path:packages/${name}`, ...peers], options);
  }
  return project;
}
