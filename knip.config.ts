import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { KnipConfig } from 'knip';
import { packageNames, root } from './scripts/workspace.ts';

/** The source files that a package's build names. Knip's own reader misses computed entries. */
function buildEntries(name: string): string[] {
  const config = readFileSync(join(root, 'packages', name, 'tsup.config.ts'), 'utf8');
  const entries = [...config.matchAll(/'(src\/[^']+)'/g)].map(([, path]) => path!);
  // Knip finds the Prettier plugin by itself, in .prettierrc.json.
  return entries.filter((path) => !path.includes('prettier'));
}

const packages = packageNames.map((name) => [
  `packages/${name}`,
  {
    entry: [...buildEntries(name), '{test,bench}/**/*.ts', '!test/fixtures/**'],
    project: ['src/**/*.ts'],
    astro: false,
    prisma: false,
    tsup: false,
  },
]);

export default {
  include: ['exports', 'types', 'files'],
  // A declaration file can only name a type that its module exports.
  ignoreExportsUsedInFile: { interface: true, type: true },
  ignoreWorkspaces: ['examples/*', 'site', 'packages/*/test/hosts/*'],
  workspaces: {
    '.': { entry: ['scripts/test/**', 'scripts/testing/outside-data.ts'], project: ['scripts/**'] },
    ...Object.fromEntries(packages),
  },
} satisfies KnipConfig;
