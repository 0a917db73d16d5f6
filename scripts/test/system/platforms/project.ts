import { mkdirSync, realpathSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { afterAll } from 'vitest';
import { pack } from '../../../tarball.ts';
import { tempDir } from '../../../testing/files.ts';
import { run } from '../../../testing/process.ts';
import { packageNames } from '../../../workspace.ts';

/** A command, its arguments, and the variables that it needs. */
export type Launch = [command: string, args: string[], env?: NodeJS.ProcessEnv];

/** How one platform starts things, in a project that has all six packages installed. */
export interface Platform {
  project: string;
  script(...args: string[]): Launch;
  /** Starts the command of an installed package, as `npx` would. */
  bin(name: string, ...args: string[]): Launch;
}

export const HOSTS = [
  'prisma@7',
  '@prisma/client@7',
  '@prisma/adapter-libsql@7',
  'react@19',
  'react-dom@19',
  'vite@8',
];

export const NPM_INSTALL = ['install', '--ignore-scripts', '--prefer-offline', '--no-audit'];

/** An empty project, in a folder whose name has a space and a letter outside ASCII. */
export async function createProject(): Promise<{ project: string; tarballs: string[] }> {
  const folder = tempDir();
  afterAll(folder.remove);
  folder.write({ 'mon été/package.json': '{ "name": "app", "private": true, "type": "module" }' });
  const project = join(folder.path, 'mon été');
  const tarballs = await Promise.all(packageNames.map((name) => pack(name, project)));
  return { project, tarballs: tarballs.map((path) => `./${relative(project, path)}`) };
}

/** Installs runtimes from npm beside a project, and returns their `node_modules`. */
export async function installTools(project: string, ...packages: string[]): Promise<string> {
  const prefix = join(dirname(project), 'tools');
  mkdirSync(prefix);
  // `--force` lets npm install the Windows build of Node.
  await run('npm', [...NPM_INSTALL, '--force', '--no-bin-links', '--prefix', prefix, ...packages]);
  return join(prefix, 'node_modules');
}

/** The script behind a command that npm installed. */
export const binScript = (project: string, name: string): string =>
  realpathSync(join(project, 'node_modules/.bin', name));
