import { createHash } from 'node:crypto';
import { existsSync, globSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { run } from './testing/process.ts';
import { root } from './workspace.ts';

/** The files that a package's build reads, relative to the package's folder. */
const BUILD_INPUTS = [
  '{src,wasm}/**',
  '{package.json,tsconfig.json,tsup.config.ts}',
  '../../{tsconfig.base.json,tsup.base.ts}',
];

function hashFiles(cwd: string, patterns: string[]): string {
  const hash = createHash('sha256');
  for (const file of globSync(patterns, { cwd }).sort()) {
    const path = join(cwd, file);
    if (statSync(path).isFile()) hash.update(`${file}\0`).update(readFileSync(path));
  }
  return hash.digest('hex');
}

/** Builds the package in a folder, unless `dist` was built from the current source. */
async function rebuildIfStale(cwd: string): Promise<void> {
  const stampPath = join(cwd, '.cache/build');
  // The inputs are hashed before the build, so that an edit made during it counts as a change.
  const inputs = hashFiles(cwd, BUILD_INPUTS);
  const stamp = (): string => `${inputs} ${hashFiles(cwd, ['dist/**'])}`;
  if (existsSync(stampPath) && readFileSync(stampPath, 'utf8') === stamp()) return;
  await run('npm', ['run', '--silent', 'build'], { cwd });
  mkdirSync(dirname(stampPath), { recursive: true });
  writeFileSync(stampPath, stamp());
}

/** Brings the builds of the named packages up to date, in parallel. */
export async function rebuildPackages(names: string[]): Promise<void> {
  await Promise.all(names.map((name) => rebuildIfStale(join(root, 'packages', name))));
}
