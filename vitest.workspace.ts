import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import { offlineEnv, outsideData, packageNames, root } from './scripts/workspace.ts';

/** The test files of a mode. CONTRIBUTING.md says what belongs in each folder. */
function testFiles(mode: string): { include: string[]; exclude: string[] } {
  if (mode === 'system') {
    const exclude = existsSync(outsideData) ? [] : ['test/system/real-data/**'];
    return { include: ['test/system/**/*.test.ts'], exclude };
  }
  const exclude = ['test/system/**', ...(mode === 'unit' ? ['test/integration/**'] : [])];
  return { include: ['test/**/*.test.ts'], exclude };
}

/** One project for each package, and one for the tests across packages. */
export function projects(mode: string): TestProjectInlineConfiguration[] {
  const { include, exclude } = testFiles(mode);
  const timeout = mode === 'system' ? 600_000 : 120_000;
  return [...packageNames, 'scripts'].map((name) => ({
    test: {
      name,
      root: join(root, name === 'scripts' ? name : `packages/${name}`),
      include,
      exclude: ['**/node_modules/**', '**/.tmp/**', ...exclude],
      globalSetup: join(root, 'scripts/testing/setup.ts'),
      env: offlineEnv,
      testTimeout: timeout,
      hookTimeout: timeout,
      typecheck: {
        enabled: mode !== 'system',
        include: ['test/**/*.test-d.ts'],
        tsconfig: 'test/tsconfig.json',
      },
    },
  }));
}
