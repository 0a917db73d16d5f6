import { globSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { root } from './scripts/workspace.ts';
import { projects } from './vitest.workspace.ts';

export default defineConfig(({ mode }) => ({
  // A rebuild must not start the tests a second time.
  server: { watch: { ignored: ['**/{dist,target,.cache,.next,.tmp,.venv}/**'] } },
  test: {
    projects: projects(mode),
    globalSetup: mode === 'system' ? ['scripts/testing/outside-data.ts'] : [],
    // Most tests wait on a child process, so the runner does not need a core to itself.
    maxWorkers: Math.min(availableParallelism(), 4),
    // Tests import `dist`, so Vitest cannot tell by itself which of them a source file affects.
    watchTriggerPatterns: [
      {
        pattern: /packages\/([^/]+)\/(src|wasm)\//,
        testsToRun: (_file, [, name]) => globSync(join(root, `packages/${name}/test/*.test.ts`)),
      },
    ],
    coverage: {
      reporter: ['text', 'html'],
      // With `--project`, paths start at that package's folder.
      include: ['{,packages/*/}{src,dist}/**/*.{ts,js,cjs}'],
      exclude: ['**/*.d.ts'],
    },
  },
}));
