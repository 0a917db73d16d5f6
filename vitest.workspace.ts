import { join } from 'node:path';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import { offlineEnv, packageNames, root } from './scripts/workspace.ts';

/** One project per package. System tests need databases, a browser, Rust or the registry. */
export function projects(system: boolean): TestProjectInlineConfiguration[] {
  const folders = [
    ...packageNames.map((name) => [name, `packages/${name}`]),
    ['scripts', 'scripts'],
  ];
  const timeout = system ? 600_000 : 120_000;
  return (folders as [string, string][]).map(([name, folder]) => ({
    test: {
      name,
      root: join(root, folder),
      include: [system ? 'test/system/**/*.test.ts' : 'test/**/*.test.ts'],
      exclude: ['**/node_modules/**', '**/.tmp/**', ...(system ? [] : ['test/system/**'])],
      env: offlineEnv,
      testTimeout: timeout,
      hookTimeout: timeout,
      typecheck: {
        enabled: !system,
        include: ['test/**/*.test-d.ts'],
        tsconfig: 'test/tsconfig.json',
      },
    },
  }));
}
