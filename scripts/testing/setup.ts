import { globSync } from 'node:fs';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { rebuildPackages } from '../rebuild.ts';
import { packageNames, root } from '../workspace.ts';

/** Tests import the built packages, as users do, so each run starts by bringing them up to date. */
export default async function setup(project: TestProject): Promise<void> {
  const names = packageNames.includes(project.name) ? [project.name] : packageNames;
  await rebuildPackages(names);
  project.onTestsRerun(async () => {
    await rebuildPackages(names);
    // `dist` is not watched, so Vitest would go on serving the old build from its cache.
    const built = globSync(names.map((name) => join(root, 'packages', name, 'dist/**')));
    for (const path of built) project.vitest.invalidateFile(path);
  });
}
