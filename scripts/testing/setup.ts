import type { TestProject } from 'vitest/node';
import { rebuildPackages } from '../rebuild.ts';
import { packageNames } from '../workspace.ts';

/** Tests import the built packages, as users do, so each run starts by bringing them up to date. */
export default async function setup(project: TestProject): Promise<void> {
  const names = packageNames.includes(project.name) ? [project.name] : packageNames;
  await rebuildPackages(names);
  project.onTestsRerun(() => rebuildPackages(names));
}
